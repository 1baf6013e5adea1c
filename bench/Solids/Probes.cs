using System.Diagnostics;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Bench.Solids;

/// <summary>Times work that the tool reports no <c>seconds</c> for. Each runs once in a fresh process, on the tool's own libraries and settings.</summary>
internal static class Probes
{
    public const string Word = "probe";

    public static Measured Start(params string[] arguments)
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "RobustGeom.Cli");
        return Measured.Of(
            ["dotnet", "exec", "--depsfile", tool + ".deps.json", "--runtimeconfig", tool + ".runtimeconfig.json", typeof(Probes).Assembly.Location, Word, .. arguments]);
    }

    public static void Run(string[] arguments) => Console.WriteLine(JsonSerializer.Serialize(arguments switch
    {
        ["crossings", var model] => Crossings(MeshFile.Read(model)),
        ["judge", var first, var second, var result] => Judge([MeshFile.Read(first), MeshFile.Read(second)], MeshFile.Read(result)),
        ["grid", var chain] => Grid(chain),
        _ => throw new ArgumentException("There is no such probe.", nameof(arguments)),
    }));

    private static object Crossings(Mesh mesh)
    {
        var clock = Stopwatch.StartNew();
        int pairs = SelfIntersections.Find(mesh).Count;
        return new { seconds = clock.Elapsed.TotalSeconds, pairs };
    }

    private static object Judge(Mesh[] operands, Mesh result)
    {
        var clock = Stopwatch.StartNew();
        Verdict verdict = SolidJudge.Judge(BooleanOperation.Union, operands, result, SolidJudge.DefaultTolerance(operands)).Verdict;
        return new { seconds = clock.Elapsed.TotalSeconds, verdict = verdict.ToString() };
    }

    /// <summary>Each step adds or takes one unit cube, and the clock stands still while its exact volume is checked.</summary>
    private static object Grid(string chain)
    {
        var steps = File.ReadLines(chain).Select(line => line.Split(' ', 2)).Select(line => (IsUnion: line[0] == "union", Cube: MeshFile.Read(line[1]))).ToList();
        var (solid, cubes, exactSteps, clock) = (steps[0].Cube, Rational.One, 0, new Stopwatch());
        foreach (var (isUnion, cube) in steps.Skip(1))
        {
            clock.Start();
            solid = SolidBoolean.Compute(isUnion ? BooleanOperation.Union : BooleanOperation.Difference, [solid, cube]);
            clock.Stop();
            cubes += isUnion ? 1 : -1;
            exactSteps += solid.SignedVolume() == cubes ? 1 : 0;
        }

        return new { seconds = clock.Elapsed.TotalSeconds, exactSteps };
    }
}
