using RobustGeom.Bench.Solids;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Rounding;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Bench;

/// <summary>Rounds the four Booleans of many pairs to doubles and to floats, and checks each file as it reads back.</summary>
internal static class RoundingBench
{
    private static readonly (string Name, double Degrees)[] Turns = [("30°", 30), ("1e-5°", 1e-5), ("1e-13°", 1e-13)];

    /// <summary>Prints a table, and tells whether every result in range came out valid.</summary>
    public static bool Run(string cases, string models, string scratch)
    {
        Mesh[][] pairs = [.. Files(cases, "*-a.off").Select(first => new[] { MeshFile.Read(first), MeshFile.Read(first[..^"a.off".Length] + "b.off") })];
        Mesh[] closed = [.. Files(models, "*.off").Select(path => MeshFile.Read(path)).Where(model => SolidCheck.Closedness(model).Count == 0)];
        if (pairs.Length == 0 || closed.Length == 0) throw new InvalidInputException($"{cases} must hold pairs NAME-a.off and NAME-b.off, and {models} a closed OFF model");

        Console.WriteLine("| Operands | To | Valid | Out of range | Broken by plain rounding | Median ulps | Worst ulps | Still manifold | CPU time, in Booleans |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        bool isMet = Rows($"{pairs.Length} degenerate pairs", pairs, scratch);
        foreach (var (name, degrees) in Turns)
        {
            var turned = closed.Select(model => new[] { model, Models.Turned(model, degrees, degrees, degrees) });
            isMet &= Rows($"{closed.Length} models, turned by {name}", turned, scratch);
        }

        return isMet;
    }

    private static IEnumerable<string> Files(string folder, string pattern) => Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal);

    private static bool Rows(string name, IEnumerable<Mesh[]> pairs, string scratch)
    {
        Row[] rows = [new(FloatGrid.Doubles, Path.Combine(scratch, "rounded.ply")), new(FloatGrid.Floats, Path.Combine(scratch, "rounded.stl"))];
        foreach (Mesh[] pair in pairs)
        {
            foreach (BooleanOperation operation in Enum.GetValues<BooleanOperation>())
            {
                var (truth, seconds) = Timed(() => SolidBoolean.Compute(operation, pair));
                foreach (Row row in rows) row.Add(truth, seconds);
            }
        }

        foreach (Row row in rows) Console.WriteLine($"| {name} | {row}");
        return rows.All(row => row.IsMet);
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        return (work(), (Environment.CpuUsage.TotalTime - start).TotalSeconds);
    }

    private sealed class Row(FloatGrid grid, string file)
    {
        private readonly List<double> errors = [];
        private int inRange, outOfRange, valid, plainlyBroken, manifold, stillManifold;
        private double booleanSeconds, roundingSeconds;

        public bool IsMet => valid == inRange;

        public void Add(Mesh truth, double seconds)
        {
            if (grid.RangeFault(truth) is not null)
            {
                outOfRange++;
                return;
            }

            inRange++;
            plainlyBroken += RoundingDamage.In(SolidCheck.Run(truth.Transformed(point => grid.Nearest(point)))).Length > 0 ? 1 : 0;
            try
            {
                var (rounded, taken) = Timed(() => SolidRounding.OfResolved(truth, grid, null, default));
                (booleanSeconds, roundingSeconds) = (booleanSeconds + seconds, roundingSeconds + taken);
                errors.Add(rounded.ErrorInUlps);
                MeshFile.Write(file, rounded.Mesh);
                SolidReport report = SolidCheck.Run(MeshFile.Read(file));
                valid += RoundingDamage.In(report).Length == 0 ? 1 : 0;
                if (Fans.IsManifold(truth)) (manifold, stillManifold) = (manifold + 1, stillManifold + (report.Manifold ? 1 : 0));
            }
            catch (RoundingException failure)
            {
                Console.Error.WriteLine(failure.Message);
            }
        }

        public override string ToString() =>
            $"{grid.Name} | {valid} of {inRange} | {outOfRange} | {plainlyBroken} | {errors.Order().ElementAtOrDefault(errors.Count / 2):F2} "
            + $"| {errors.DefaultIfEmpty().Max():F2} | {stillManifold} of {manifold} | {roundingSeconds / booleanSeconds:F1} |";
    }
}
