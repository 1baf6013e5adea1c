using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Fuzzing;

namespace RobustGeom.Bench.Solids;

/// <summary>Our work on solids beside CGAL's exact corefinement and manifold-3d, each in fresh processes on the same operands.</summary>
internal sealed class SolidBench(string folder, string scratch, bool isQuick)
{
    private const int LargeModel = 50_000, HugeModel = 1_000_000;

    private readonly Models models = new(folder, scratch);
    private readonly Targets targets = new();

    /// <summary>Prints the tables, and tells whether all answers agreed and all targets were met.</summary>
    public bool Run()
    {
        Mesh small = models.Read("elephant"), model = models.Read("refined_elephant"), part = models.Read("fandisk");
        Mesh? huge = isQuick ? null : Models.Quartered(Models.Quartered(model));
        Console.WriteLine("| Union | Triangles | Ours, ms | CGAL, ms | manifold-3d, ms | Ours, MB | CGAL, MB | manifold-3d, MB |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        Union("General position", small, Askew(small));
        Measured usual = Union("General position", model, Askew(model));
        if (huge is not null)
        {
            Mesh tenth = Models.PartlyCut(model);
            double seconds = Union("General position", tenth, Askew(tenth)).Seconds, growth = Union("General position", huge, Askew(huge)).Seconds / seconds;
            targets.Require(growth <= 12, $"ten times the triangles in at most 12 times the time, not {growth:F1}");
        }

        Union("Turned by 0.001°", model, Models.Turned(model, 0.001, 0.001, 0.001));
        Union("With itself", model, model);
        Union("CAD part with itself", part, part);
        Union("CAD part slid along its flat faces", part, part.Transformed(p => new(p.Nearest.X + 0.125, p.Nearest.Y, p.Nearest.Z)));

        Console.WriteLine("\n| Other work | Ours | Beside | Ratio |\n| --- | ---: | --- | ---: |");
        Crossings(model);
        if (huge is not null) Crossings(huge);
        Judging(model, Askew(model), usual);
        CubeGrid();
        Fuzzing();
        return targets.Report();
    }

    private static Mesh Askew(Mesh mesh) => Models.Turned(mesh, 20, 30, 40);

    private Measured[] Medians(bool isLong, params Func<Measured>[] programs) => Measured.Medians(isQuick ? 1 : isLong ? 3 : 5, programs);

    private Measured Union(string work, Mesh first, Mesh second)
    {
        string a = models.Save("a", first), b = models.Save("b", second), chain = models.SaveChain([("union", a), ("union", b)]);
        var runs = Medians(first.FaceCount > HugeModel || first == second, () => Measured.Tool("boolean", "union", a, b), () => Peers.Cgal("corefine", a, b), () => Peers.Manifold(chain));
        var (ours, cgal, manifold) = (runs[0], runs[1], runs[2]);
        Console.WriteLine($"| {work} | 2 × {first.FaceCount:N0} | {1000 * ours.Seconds:N0} | {Beside(cgal)} | {Beside(manifold)} | {ours.Megabytes:N0} | {cgal.Megabytes:N0} | {manifold.Megabytes:N0} |");

        string row = $"{work}, {first.FaceCount:N0} triangles";
        targets.Require(Agrees(cgal, 1e-9) && Agrees(manifold, 1e-5), $"{row}: the same volume from all three");
        targets.Require(first.FaceCount < LargeModel || cgal.Seconds >= 3 * ours.Seconds, $"{row}: 3 times as fast as CGAL");
        targets.Require(first.FaceCount < LargeModel || manifold.Seconds > ours.Seconds, $"{row}: faster than manifold-3d");
        targets.Require(first.FaceCount < HugeModel || 2 * ours.Megabytes <= cgal.Megabytes, $"{row}: half of CGAL's memory");
        return ours;

        string Beside(Measured peer) => $"{1000 * peer.Seconds:N0} ({peer.Seconds / ours.Seconds:F1}×)";
        bool Agrees(Measured peer, double within) => Math.Abs((peer.Number("volume") / ours.Number("volume")) - 1) < within;
    }

    private void Crossings(Mesh mesh)
    {
        string path = models.Save("a", mesh);
        var runs = Medians(mesh.FaceCount > HugeModel, () => Probes.Start("crossings", path), () => Peers.Cgal("crossings", path));
        double ratio = runs[1].Seconds / runs[0].Seconds;
        Console.WriteLine($"| Self-intersections of {mesh.FaceCount:N0} triangles | {1000 * runs[0].Seconds:N0} ms | CGAL, {1000 * runs[1].Seconds:N0} ms | {ratio:F1}× as fast |");
        targets.Require(runs[0].Number("pairs") == runs[1].Number("pairs"), "the same self-intersections as CGAL");
        targets.Require(ratio >= 3, $"self-intersections of {mesh.FaceCount:N0} triangles 3 times as fast as CGAL");
    }

    private void Judging(Mesh first, Mesh second, Measured union)
    {
        string a = models.Save("a", first), b = models.Save("b", second);
        var answer = Peers.Manifold(models.SaveChain([("union", a), ("union", b)]), "--shape").Answer;
        var points = answer.GetProperty("coordinates").EnumerateArray().Select(number => number.GetDouble()).Chunk(3).Select(p => new ExactPoint(p[0], p[1], p[2]));
        string result = models.Save("result", Mesh.FromTriangles(points, answer.GetProperty("corners").EnumerateArray().Select(number => number.GetInt32())));
        Measured judged = Medians(false, () => Probes.Start("judge", a, b, result))[0];
        double ratio = judged.Seconds / union.Seconds;
        Console.WriteLine($"| Judging manifold-3d's union of 2 × {first.FaceCount:N0} | {1000 * judged.Seconds:N0} ms | our union, {1000 * union.Seconds:N0} ms | {ratio:F1}× as long |");
        targets.Require(judged.Answer.GetProperty("verdict").GetString() == "Pass", "manifold-3d's union passes");
        targets.Require(ratio <= 5, "judging in at most 5 times the Boolean");
    }

    private void CubeGrid()
    {
        Chain grid = Chains.CubeGrid(10);
        string chain = models.SaveChain(grid.Steps.Prepend((Operation: BooleanOperation.Union, Tool: grid.Start)).Select((step, index) =>
            (step.Operation == BooleanOperation.Union ? "union" : "difference", models.Save($"cube{index}", ((SolidOperand)step.Tool).Mesh))));
        Measured ours = Probes.Start("grid", chain), manifold = Peers.Manifold(chain);
        Console.WriteLine($"| The cube grid, {ours.Number("exactSteps"):N0} exact steps | {ours.Seconds:F1} s | manifold-3d, {manifold.Seconds:F1} s | {manifold.Seconds / ours.Seconds:F1}× as fast |");
        targets.Require(ours.Number("exactSteps") == grid.Steps.Count && manifold.Number("volume") == 0, "every step of the cube grid exact");
        targets.Require(ours.Seconds < manifold.Seconds, "the cube grid faster than manifold-3d");
    }

    private void Fuzzing()
    {
        const int Cases = 6000;
        var run = Measured.Tool(
            "fuzz", "--engine", "manifold-3d", "--adapters", Peers.Adapters, "--operation", "union", "--operation", "intersection", "--operation", "difference",
            "--cases", $"{Cases}", "--shrink", "0", "--out", Path.Combine(scratch, "fuzz"));
        Console.WriteLine($"| Fuzzing manifold-3d, {Cases:N0} cases | {Cases / run.WallSeconds:F0} a second | | |");
        targets.Require(Cases / run.WallSeconds >= 200, "200 judged cases a second");
    }
}
