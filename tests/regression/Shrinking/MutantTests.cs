using System.Text.Json;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Tests.Regression.Shrinking;

/// <summary>The engines in tests/mutant-engine, as processes under the real command. docs/shrinking.md has longer runs.</summary>
public sealed class MutantTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("solid", "empty@shared-vertex", "wrong")]
    [InlineData("solid", "operand@touching-faces", "wrong")]
    [InlineData("solid", "other-operation@vertex-in-face", "wrong")]
    [InlineData("solid", "shift@tiny-gap", "wrong")]
    [InlineData("solid", "flip@flush-faces", "wrong")]
    [InlineData("solid", "open@shared-edge", "wrong")]
    [InlineData("solid", "nan@tiny-gap", "wrong")]
    [InlineData("solid", "refuse@crossing-edges", "refused")]
    [InlineData("solid", "die@shared-edge", "crash")]
    [InlineData("planar", "fill-holes@hole", "wrong")]
    [InlineData("planar", "empty@vertex-on-edge", "wrong")]
    public void A_mutant_is_found_shrunk_and_told_in_few_groups(string kind, string mutation, string verdict)
    {
        JsonElement[] findings = Fuzz($"{kind} float64 {mutation}", exitCode: 1);
        Assert.InRange(findings.Length, 1, 5);
        Assert.Contains(verdict, findings.Select(finding => finding.GetProperty("verdict").GetString()));
        Assert.All(findings.Select(Example), problem =>
        {
            Assert.InRange(Bulk.Of(problem).Elements, 6, 12);
            Assert.NotNull(new LocalMutant(kind, Precision.Float64, mutation).FaultOn(problem));
        });
    }

    // A busy machine may add timeouts of its own, so this looks only for the planted one. The small budget leaves the numbers long.
    [Fact]
    public void A_hang_is_found_and_shrunk()
    {
        LocalMutant mutant = new("solid", Precision.Float64, "hang@touching-faces");
        var examples = Fuzz("solid float64 hang@touching-faces", exitCode: 1, "--timeout", "2", "--shrink", "200").Select(Example);
        Assert.Equal(8, Bulk.Of(Assert.Single(examples, problem => mutant.FaultOn(problem) is not null)).Elements);
    }

    [Fact]
    public void Two_deaths_with_one_exit_code_are_told_apart_by_their_messages() => Assert.Equal(
        [
            "solid: The engine exited with code 134: # Assertion `side != #' failed at # in #",
            "solid: The engine exited with code 134: Fatal error: index # is past the end",
        ],
        Fuzz("solid float64 assert@touching-faces overrun@shared-vertex", exitCode: 1, "--shrink", "0")
            .Select(finding => finding.GetProperty("signature").GetString()).Order(StringComparer.Ordinal));

    [Theory]
    [InlineData("solid float32")]
    [InlineData("planar exact")]
    public void The_unmutated_engine_has_no_finding(string engine) => Assert.Empty(Fuzz(engine, exitCode: 0));

    private Problem Example(JsonElement finding) => Problem.Read(JsonElement.Parse(File.ReadAllText(folder.PathOf($"out/{finding.GetProperty("case")}"))));

    private JsonElement[] Fuzz(string engine, int exitCode, params string[] options)
    {
        string command = $"\"{CommandLine.Dotnet}\" \"{Path.Combine(AppContext.BaseDirectory, "RobustGeom.Tests.MutantEngine.dll")}\" {engine}";
        var run = CommandLine.Run(folder.Root, ["fuzz", "--command", command, "--cases", "40", "--seed", "1", "--out", "out", "--json", .. options]);
        Assert.True(run.ExitCode == exitCode, run.ToString());
        return [.. run.Json.GetProperty("engines")[0].GetProperty("findings").EnumerateArray()];
    }
}
