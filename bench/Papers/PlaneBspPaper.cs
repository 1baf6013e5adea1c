using System.Diagnostics;
using RobustGeom.Bench.Solids;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Bench.Papers;

/// <summary>Section 7 of Campen and Kobbelt, "Exact and Robust (Self-)Intersections for Polygonal Meshes".</summary>
internal static class PlaneBspPaper
{
    private static readonly (int Degrees, double PaperExponent)[] Turns = [(30, Exponent(1.7, 16.5, 128)), (60, Exponent(0.9, 9.1, 128)), (90, Exponent(0.7, 6.5, 128))];

    public static void Run(Models models, Targets targets)
    {
        Mesh elephant = models.Read("elephant");
        Console.WriteLine("| Experiment | Ours | The paper's |\n| --- | --- | --- |");
        RoundTrip("elephant", elephant, targets);
        RoundTrip("fandisk", models.Read("fandisk"), targets);
        LessItsShift(elephant, targets);
        Mesh[] sizes = [elephant, Models.Quartered(elephant), Models.Quartered(Models.Quartered(elephant))];
        foreach (var (degrees, theirs) in Turns)
        {
            int[] cells = [.. sizes.Select(mesh => new Localization(new([mesh, Models.Turned(mesh, 0, degrees, 0)], default), false, default).CriticalCount)];
            double exponent = Exponent(cells[0], cells[^1], 16);
            Console.WriteLine($"| Critical cells at {degrees}°, for {string.Join(", ", sizes.Select(mesh => mesh.FaceCount))} faces | {string.Join(", ", cells)}: n^{exponent:F2} | n^{theirs:F2} |");
            targets.Require(Math.Abs(exponent - 0.5) < 0.1, $"plane-bsp: critical cells at {degrees}° grow as the square root");
        }

        Hull(Mesh.Concat(elephant, Models.Turned(elephant, 20, 30, 40)), targets);
    }

    private static double Exponent(double first, double last, double growth) => Math.Log(last / first, growth);

    private static void RoundTrip(string name, Mesh mesh, Targets targets)
    {
        Mesh back = LocalBsps.Run(BooleanOperation.Union, [mesh], cutsEverything: true, default).Surface;
        double distance = Math.Max(Farthest(mesh, back), Farthest(back, mesh));
        Console.WriteLine($"| {name}, {mesh.FaceCount:N0} faces, to BSPs and back: distance between the vertex sets | {distance} | 0 |");
        targets.Require(back.Points.ToHashSet().SetEquals(mesh.Points) && back.SignedVolume() == mesh.SignedVolume(), $"plane-bsp: {name} comes back the same");

        static double Farthest(Mesh from, Mesh to) => from.Points.Except(to.Points).Select(p => to.Points.Min(q => ((Vec3)p.Nearest - q.Nearest).Length)).DefaultIfEmpty().Max();
    }

    private static void LessItsShift(Mesh mesh, Targets targets)
    {
        Mesh[] operands = [mesh, mesh.Transformed(p => new(Math.BitIncrement(p.Nearest.X), p.Nearest.Y, p.Nearest.Z))];
        Mesh rest = PlaneBspBoolean.Compute(BooleanOperation.Difference, operands), reference = SolidBoolean.Compute(BooleanOperation.Difference, operands);
        var report = SolidCheck.Run(rest);
        bool isSound = report.Findings.All(finding => finding.Code.StartsWith("non-manifold", StringComparison.Ordinal));
        bool isSame = rest.FaceCount > 0 && report.ExactVolume == reference.SignedVolume();
        string shape = !isSound ? "faulty" : report.Findings.Count == 0 ? "closed, manifold" : "closed, touching itself";
        Console.WriteLine($"| elephant less its copy one ulp along x | {rest.FaceCount:N0} faces, {shape}, {(isSame ? "the" : "not the")} volume of `exact` | closed, manifold, as CGAL's |");
        targets.Require(isSound && isSame, "plane-bsp: a model less its shift is closed and right");
    }

    private static void Hull(Mesh tangle, Targets targets)
    {
        long start = Stopwatch.GetTimestamp();
        Mesh hull = OuterHull.Of(tangle, isOrientationSensitive: false);
        Console.WriteLine($"| Outer hull of two elephants in one mesh, {tangle.FaceCount:N0} faces | {Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s | 1.9 s for 12,000 faces, in 2010 |");
        targets.Require(SolidBoolean.Compute(BooleanOperation.Difference, [tangle, hull]).FaceCount == 0, "plane-bsp: the hull holds its mesh");
    }
}
