using RobustGeom.Validation.Generators;

namespace RobustGeom.Bench;

/// <summary>The sweep of random curves with integer coordinates beside CGAL's, each in a fresh process.</summary>
internal static class ArrangementBench
{
    private const int Side = 1_000_000;

    public static readonly string[] Kinds = ["segments", "circles", "beziers"];

    // How many curves, and across what share of the square each reaches.
    private static readonly (string Kind, int Count, int Parts)[] Scenes =
        [("segments", 2000, 1), ("segments", 100_000, 100), ("circles", 600, 1), ("circles", 20_000, 60), ("beziers", 100, 1), ("beziers", 400, 6)];

    public static bool Run(string[] only, int runs, string scratch)
    {
        Targets targets = new();
        Console.WriteLine("| Curves | Vertices | Faces | RobustGeom ms | CGAL ms | RobustGeom MB | CGAL MB | Settled by the filter |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var (kind, count, parts) in Scenes.Where(scene => only.Length == 0 || only.Contains(scene.Kind)))
        {
            Dice dice = new(kind, count);
            int[][] rows = [.. Enumerable.Range(0, count).Select(_ => Row(kind, parts, dice))];
            string json = Path.Combine(scratch, "curves.json"), text = Path.Combine(scratch, "curves.txt");
            File.WriteAllText(json, $"{{\"curves\": [{string.Join(",\n", rows.Select(row => Json(kind, row)))}]}}");
            File.WriteAllLines(text, rows.Select(row => string.Join(' ', row)));
            Measured ours = Median(() => Measured.Tool("arrange", json)), cgal = Median(() => Peers.Cgal("arrangement", kind, text));

            string name = $"{count:N0} {(parts == 1 ? "large" : "small")} {(kind == "beziers" ? "cubic Béziers" : kind)}";
            double filtered = ours.Number("filteredDecisions"), all = filtered + ours.Number("exactDecisions");
            Console.WriteLine($"| {name} | {ours.Number("vertices"):N0} | {ours.Number("faces"):N0} | {1000 * ours.Seconds:N0} | {1000 * cgal.Seconds:N0} ({cgal.Seconds / ours.Seconds:F1}×) "
                + $"| {ours.Megabytes:N0} | {cgal.Megabytes:N0} | {(all == 0 ? "" : $"{100 * filtered / all:F3}% of {all:N0}")} |");
            foreach (string cells in (string[])["vertices", "edges", "faces"])
            {
                targets.Require(ours.Number(cells) == cgal.Number(cells), $"{name}: as many {cells} as CGAL, {cgal.Number(cells)}, not {ours.Number(cells)}");
            }

            targets.Require(ours.Seconds <= cgal.Seconds, $"{name}: no slower than CGAL");
        }

        return targets.Report();

        Measured Median(Func<Measured> run) => Enumerable.Range(0, runs).Select(_ => run()).OrderBy(measured => measured.Seconds).ElementAt(runs / 2);
    }

    private static int[] Row(string kind, int parts, Dice dice)
    {
        // Circles have a smaller square, so that a squared radius fits an int.
        int side = kind == "circles" ? Side / 10 : Side, reach = side / parts, x = dice.Between(0, side - reach), y = dice.Between(0, side - reach);
        int[] numbers = [.. Enumerable.Range(0, kind == "beziers" ? 8 : 4).Select(i => (i % 2 == 0 ? x : y) + dice.Below(reach))];
        return kind == "circles" ? [numbers[0], numbers[1], dice.Between(1, reach / 3 * (reach / 3))] : numbers;
    }

    private static string Json(string kind, int[] row) => kind == "circles"
        ? $"{{\"circle\": {{\"center\": [{row[0]}, {row[1]}], \"radiusSquared\": {row[2]}}}}}"
        : $"{{\"{kind[..^1]}\": [{string.Join(", ", row.Chunk(2).Select(point => $"[{point[0]}, {point[1]}]"))}]}}";
}
