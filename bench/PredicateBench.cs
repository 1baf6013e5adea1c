using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Bench;

/// <summary>The filtered orient3d beside the plain determinant, and what it costs when the filter declines.</summary>
[MemoryDiagnoser]
public class PredicateBench
{
    private const int Count = 1024;

    private readonly Point3[] ordinary = Points((x, y, z) => new(x, y, z));

    // Short coordinates on a slanted plane, so that only exact arithmetic can tell.
    private readonly Point3[] coplanar = Points((x, y, _) => new((float)x, (float)y, (double)(float)x + (float)y));

    /// <summary>Prints BenchmarkDotNet's table, and tells whether the filter met its target.</summary>
    public static bool Run(string scratch)
    {
        var config = DefaultConfig.Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance)).WithArtifactsPath(scratch);
        var reports = BenchmarkRunner.Run<PredicateBench>(config).Reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);
        var (plain, filtered) = (reports[nameof(PlainDeterminant)], reports[nameof(Filtered)]);
        Targets targets = new();
        targets.Require(filtered.ResultStatistics!.Mean <= 2 * plain.ResultStatistics!.Mean, "at most twice the plain determinant");
        targets.Require(filtered.GcStats.GetBytesAllocatedPerOperation(filtered.BenchmarkCase) == 0, "no allocation");
        return targets.Report();
    }

    /// <summary>The sign in doubles, which may be wrong.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public int PlainDeterminant()
    {
        int sum = 0;
        for (int i = 0; i < 4 * Count; i += 4)
        {
            Vec3 a = ordinary[i];
            double determinant = (ordinary[i + 1] - a).Cross(ordinary[i + 2] - a).Dot(ordinary[i + 3] - a);
            sum += (determinant > 0 ? 1 : 0) - (determinant < 0 ? 1 : 0);
        }

        return sum;
    }

    /// <summary>The exact sign, on points in general position.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public int Filtered() => SumOfSigns(ordinary);

    /// <summary>The exact sign, where it is zero.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public int Coplanar() => SumOfSigns(coplanar);

    private static int SumOfSigns(Point3[] points)
    {
        int sum = 0;
        for (int i = 0; i < 4 * Count; i += 4) sum += (int)Orientation.Of(in points[i], in points[i + 1], in points[i + 2], in points[i + 3]);
        return sum;
    }

    private static Point3[] Points(Func<double, double, double, Point3> place)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 4 * Count).Select(_ => place(1 + random.NextDouble(), 1 + random.NextDouble(), 1 + random.NextDouble()))];
    }
}
