using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using RobustGeom.Booleans;
using RobustGeom.Overlay;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Tests.Regression.Certifying;

/// <summary>A planar engine in this process. Its script gets the problem, and how often this session has met it before.</summary>
internal sealed class ScriptedEngine(Func<PlanarProblem, int, Reply> script, string version = "1") : IEngine
{
    public Declaration Declaration { get; } = new("scripted", version, PlanarBooleans.Kind.Operations, Precision.Exact, new(1e-9, 0), Promises.None);

    public bool IsReference => false;

    public static CampaignOptions Fuzz(int cases, long seed = 1) => new() { Seed = seed, Cases = cases, Fuzz = new(seed, []), Shrink = 0, Threads = 2 };

    public static PlanarShape Truth(PlanarProblem problem) => PlanarBoolean.Compute(problem.Boolean, problem.Operands);

    public static Reply Answer(PlanarProblem problem, PlanarShape shape) => new Reply.Answered(problem.AnsweredBy(shape));

    public static Reply Right(PlanarProblem problem) => Answer(problem, Truth(problem));

    public static Reply Failure(Verdict verdict) => new Reply.Failed(new(verdict, []) { Message = "no" }, "");

    /// <summary>Right, but for these operations, which it refuses.</summary>
    public static ScriptedEngine Refusing(params BooleanOperation[] operations) =>
        new((problem, _) => operations.Contains(problem.Boolean) ? Failure(Verdict.Refused) : Right(problem));

    public static JsonElement Read(string folder, string file = ReportFolder.ReportName) => JsonElement.Parse(File.ReadAllBytes(Path.Combine(folder, file)));

    /// <summary>Hidden files count too.</summary>
    public static void AssertSameFiles(string expected, string actual)
    {
        Assert.Equal(Files(expected), Files(actual));
        foreach (string file in Files(expected)) Assert.Equal(File.ReadAllText(Path.Combine(expected, file)), File.ReadAllText(Path.Combine(actual, file)));

        static string[] Files(string folder) =>
            [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder, file)).Order(StringComparer.Ordinal)];
    }

    public Report Run(string folder, CampaignOptions options, string? baseline = null, CancellationToken cancellation = default)
    {
        using var output = ReportFolder.Prepare(folder);
        return Campaign.Run([this], options, baseline is null ? null : Baseline.Read(baseline), output, null, NullLogger.Instance, cancellation);
    }

    public IEngineSession Open() => new Session(script);

    private sealed class Session(Func<PlanarProblem, int, Reply> script) : IEngineSession
    {
        private (Problem? Problem, int Times) last;

        public (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation)
        {
            last = (problem, ReferenceEquals(last.Problem, problem) ? last.Times + 1 : 0);
            return (script((PlanarProblem)problem, last.Times), null);
        }

        public Reply.Failed? Finish(CancellationToken cancellation) => null;

        public string ErrorTail() => "";

        public void Dispose()
        {
        }
    }
}
