using System.Diagnostics;
using RobustGeom.Bench.Solids;
using RobustGeom.Meshes;
using RobustGeom.Perturbation;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;

namespace RobustGeom.Bench.Papers;

/// <summary>
/// The tables of Raab's thesis, whose times are from a Pentium II at 450 MHz. Its swept volumes were not published, so ours are
/// a triangle carried round a figure of eight, with the same counts of facets and edges about as long.
/// </summary>
internal static class RaabBench
{
    private static readonly Vec3 Up = new(0, 0, 1);

    private static readonly double[][] TradeOff =
    [
        [48.03, 45.48, 42.47, 41.11, 41.08, 39.94], [48.06, 46.29, 43.96, 43.30, 40.33], [48.14, 45.85, 43.56, 43.04], [46.36, 44.03, 43.97], [52.34, 44.42], [48.41],
    ];

    public static void Run(Models _, Targets targets)
    {
        // Long enough for the runtime to have optimized the code.
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 3;) Timed([Eight(50)], new(1e-8) { AlwaysCuts = true });
        Refinement(targets);
        DeltaAgainstEpsilon();
        RandomTriangles();
        Steps();
        Growth(targets);
    }

    private static void Refinement(Targets targets)
    {
        Console.WriteLine("Table 6.1: ε = 1e-8 and δ = 1e-4. Then the δ that doubling finds, and the one that the proof asks for.\n");
        Console.WriteLine("| Facets | K | Seconds | Thesis: K, seconds | δ by doubling | Proved δ |\n| ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var (steps, paper) in new[] { (10, "6, 1.01"), (50, "9, 9.35"), (200, "9, 123.49") })
        {
            Mesh sweep = Eight(steps);
            var (result, seconds) = Timed([sweep], Fixed(1e-8, 1e-4));
            int most = MostCrossings(sweep);
            var (local, global) = Perturber.ProvedRadii(1e-8, Math.Max(most, 10), 900, sweep.Vertices.Length);
            Console.WriteLine($"| {sweep.FaceCount} | {most} | {Cell(result, seconds)} | {paper} | {Perturber.Run([sweep], new(1e-8)).Delta:0.0e0} | {local + global:F0} |");
            targets.Require(result is not null, $"a sweep of {sweep.FaceCount} facets is perturbed within 1e-4");
        }
    }

    private static void DeltaAgainstEpsilon()
    {
        Mesh sweep = Eight(140);
        double[] epsilons = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8];
        Console.WriteLine($"\nTable 6.2: seconds for {sweep.FaceCount} facets, with the thesis's in brackets.\n");
        Console.WriteLine($"| δ | {string.Join(" | ", epsilons.Select(epsilon => $"ε = {epsilon:0e0}"))} |\n|{string.Concat(Enumerable.Repeat(" ---: |", 7))}");
        foreach (var (row, paper) in TradeOff.Index())
        {
            double delta = 100 * epsilons[row];
            var cells = epsilons.Select((epsilon, column) => column >= row && Timed([sweep], Fixed(epsilon, delta)) is var (result, seconds) ? $"{Cell(result, seconds)} ({paper[column - row]:F0})" : "");
            Console.WriteLine($"| {delta:0e0} | {string.Join(" | ", cells)} |");
        }

        Console.WriteLine($"| Found by doubling | {string.Join(" | ", epsilons.Select(epsilon => $"{Perturber.Run([sweep], new(epsilon)).Delta:0.0e0}"))} |");
    }

    private static void RandomTriangles()
    {
        Console.WriteLine("\nTable 6.3: K and seconds for 500 random triangles in a cube, with the thesis's in brackets.\n");
        Console.WriteLine("| Edges | Side 10 | Side 30 | Side 80 |\n| --- | ---: | ---: | ---: |");
        (string Name, Func<Dice, double> Edge, string[] Paper)[] rows =
        [
            ("5", _ => 5, ["50, 401.5", "5, 14.7", "1, 3.9"]),
            ("2 or 8", dice => dice.Pick(2, 8), ["63, 552.1", "8, 18.9", "2, 4.0"]),
            ("0 to 10", dice => dice.Real(0, 10), ["77, 405.4", "9, 17.8", "2, 4.2"]),
        ];
        foreach (var (name, edge, paper) in rows)
        {
            var cells = ((double[])[10, 30, 80]).Select((side, column) =>
            {
                Dice dice = new(name, column);
                Mesh triangle = new([new(0, 0, 0), new(1, 0, 0), new(0.5, Math.Sqrt(0.75), 0)], [[0, 1, 2]]);
                Mesh soup = Mesh.Concat(Enumerable.Range(0, 500).Select(_ => edge(dice)).Select(length =>
                    triangle.Moved(p => p * length).Moved(Rotations.Any(dice)).Shifted(dice.RealPoint(0, side))));
                var (result, seconds) = Timed([soup], Fixed(1e-8, 1e-4));
                return $"{MostCrossings(soup)}, {Cell(result, seconds)} ({paper[column]})";
            });
            Console.WriteLine($"| {name} | {string.Join(" | ", cells)} |");
        }
    }

    private static void Steps()
    {
        Console.WriteLine("\nTable 6.4: about 925 facets and ε = 1e-8. The thesis has δ = 1e-3, and ours doubles from there if it must.\n");
        Console.WriteLine("| Input | δ | Seconds | Local | Global | Connectors | Thesis: seconds, local, global |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        (string Name, Mesh[] Surfaces, string Paper)[] rows =
        [
            ("No degeneracy", [Eight(154, turns: 0.2)], "17.1, 20%, 80%"),
            ("Dense crossings", [.. Enumerable.Range(0, 7).Select(turn => Eight(22).Moved(Rotations.By(1, Up * (turn / 7.0))))], "76.7, 9%, 91%"),
            ("Local only", [Eight(154, turns: 0.2, pauses: true)], "73.6, 23%, 77%"),
            ("Many connectors", [Eight(77), Eight(77)], "393.4, 1%, 99%"),
        ];
        foreach (var (name, surfaces, paper) in rows)
        {
            var (result, seconds) = Timed(surfaces, new(1e-8) { FirstDelta = 1e-3, AlwaysCuts = name == "Many connectors" });
            string shares = result is { Delta: > 0, Time: var (local, global) } ? $"{local / (local + global):0%} | {global / (local + global):0%}" : " | ";
            Console.WriteLine($"| {name} | {result?.Delta:0.0e0} | {Cell(result, seconds)} | {shares} | {result?.Connectors} | {paper} |");
        }
    }

    private static void Growth(Targets targets)
    {
        Console.WriteLine("\nTwo copies of one torus, so that every feature is degenerate. ε = 1e-9, and δ is found by doubling.\n");
        Console.WriteLine("| Triangles | δ | Seconds | Against the row above |\n| ---: | ---: | ---: | ---: |");
        double? before = null;
        foreach (int triangles in (int[])[2_000, 20_000, 200_000])
        {
            Mesh torus = Torus(triangles / 2);

            // The number of draws is a matter of luck, so each size gets the mean of several seeds.
            var runs = Enumerable.Range(0, 3).Select(seed => Timed([torus, torus], new(1e-9, seed), repeats: triangles < 100_000 ? 3 : 1)).ToArray();
            double seconds = runs.Average(run => run.Seconds);
            Console.WriteLine($"| {2 * torus.FaceCount:N0} | {runs.Max(run => run.Result?.Delta):0.0e0} | {seconds:F3} | {seconds / before:F1} |");
            targets.Require(!(seconds > 15 * before) && runs.All(run => run.Result is not null), $"perturbing {triangles} triangles takes at most 15 times as long as a tenth of them");
            before = seconds;
        }
    }

    private static PerturbationOptions Fixed(double epsilon, double delta) => new(epsilon) { FirstDelta = delta, MostDelta = delta };

    private static string Cell(PerturbedSurfaces? result, double seconds) => result is null ? "none found" : $"{seconds:F3}";

    /// <summary>The best time, with the exact confirmation. The result is null if delta is too small.</summary>
    private static (PerturbedSurfaces? Result, double Seconds) Timed(Mesh[] surfaces, PerturbationOptions options, int repeats = 2) => Enumerable.Range(0, repeats).Select(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return ((PerturbedSurfaces?)Perturber.Run(surfaces, options), Seconds: Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        catch (PerturbationException)
        {
            return (null, Seconds: Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
    }).MinBy(run => run.Seconds);

    /// <summary>K, the most facets that cross one facet.</summary>
    private static int MostCrossings(Mesh mesh)
    {
        Detector.Search(mesh.Points, mesh.Corners, 0, _ => true, out Crossings crossings, CancellationToken.None);
        return crossings.All.SelectMany(segment => new[] { segment.Facet, segment.Earlier }).CountBy(facet => facet).Select(facet => facet.Value).DefaultIfEmpty().Max();
    }

    /// <summary>A closed tube of 6 × steps + 2 facets. Its path is flat, so its edges meet exactly where it crosses itself.</summary>
    private static Mesh Eight(int steps, double turns = 0.8, bool pauses = false) => new(
        from step in Enumerable.Range(0, steps + 1)
        let angle = Math.Tau * ((turns * (pauses && step % 10 == 9 ? step - 1 : step) / steps) - 0.15)
        let centre = new Vec3(Math.Sin(angle), Math.Sin(2 * angle) / 2, 0) * 4000
        let across = new Vec3(-Math.Cos(2 * angle), Math.Cos(angle), 0)
        from corner in new[] { across * (450 / across.Length), Up * 700, across * (-450 / across.Length) }
        select (ExactPoint)(centre + corner).ToPoint(),
        [[0, 2, 1], [3 * steps, (3 * steps) + 1, (3 * steps) + 2], .. Tube(steps, 3, rings: steps + 1)]);

    private static Mesh Torus(int triangles)
    {
        int round = (int)Math.Round(Math.Sqrt(triangles / 5.0)), along = triangles / 2 / round;
        return new(
            from ring in Enumerable.Range(0, along)
            from at in Enumerable.Range(0, round)
            let small = Rotations.OnCircle(at, round)
            select (ExactPoint)((Rotations.OnCircle(ring, along) * (2.5 + small.X)) + (Up * small.Y)).ToPoint(),
            Tube(along, round, rings: along));
    }

    private static IEnumerable<int[]> Tube(int steps, int round, int rings) =>
        from step in Enumerable.Range(0, steps)
        from at in Enumerable.Range(0, round)
        let here = step * round
        let there = (step + 1) % rings * round
        let next = (at + 1) % round
        from triangle in new int[][] { [here + at, here + next, there + next], [here + at, there + next, there + at] }
        select triangle;
}
