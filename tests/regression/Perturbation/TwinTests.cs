using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Tests.Regression.Certifying;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Tests.Regression.Perturbation;

public sealed class TwinTests
{
    [Theory]
    [InlineData(Precision.Float64, 1e-8)]
    [InlineData(Precision.Float32, 1e-4)]
    public void A_failure_on_near_vertices_goes_away_at_about_their_distance(Precision precision, double reach)
    {
        Survival found = Probe(precision, (a, b) => a.Vertices.Any(p => b.Vertices.Any(q => ((Points.Vec3)p.Nearest - q.Nearest).Length <= reach)));
        Assert.False(found.Survives);
        Assert.InRange(found.Delta, reach, 100 * reach);
    }

    [Fact]
    public void A_failure_on_any_operands_survives() => Assert.Equal(new(true, 1.0 / 64), Probe(Precision.Float64, (_, _) => true));

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void A_report_tells_of_it_unless_shrinking_is_off(int shrink)
    {
        using TemporaryFolder folder = new();
        ScriptedEngine.Refusing(BooleanOperation.Xor).Run(folder.Root, ScriptedEngine.Fuzz(8) with { Shrink = shrink });
        JsonElement finding = Assert.Single(ScriptedEngine.Read(folder.Root).GetProperty("engines")[0].GetProperty("findings").EnumerateArray());
        Assert.Equal(shrink > 0 ? true : null, Survival.Of(finding)?.Survives);
        Assert.Equal(Survival.Of(finding), ReportReader.Read(Path.Combine(folder.Root, ReportFolder.ReportName)).Findings.Single().Survival);
    }

    private static Survival Probe(Precision precision, Func<Mesh, Mesh, bool> fails)
    {
        SolidProblem problem = new(BooleanOperation.Union, [Shapes.Cube(), Shapes.Cube(1, 0, 0)]);
        Declaration engine = new("scripted", "1", [problem.Operation], precision, default, Promises.None);
        Outcome failing = new Outcome(engine, new(new(problem.Operation, "cubes"), () => problem)).Posing(problem);
        return Twins.Probe(failing, Ask, CancellationToken.None)!;

        Outcome Ask(Problem twin)
        {
            var operands = ((SolidProblem)twin).Operands;
            Assert.All(operands, operand => Assert.True(precision.Admits(operand)));
            return failing.Posing(twin) with { Assessment = new(fails(operands[0], operands[1]) ? Verdict.Wrong : Verdict.Pass, []) };
        }
    }
}
