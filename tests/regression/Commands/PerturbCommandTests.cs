using RobustGeom.Formats;
using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class PerturbCommandTests : CommandTests
{
    [Theory]
    [InlineData("out.off", "--axes")]
    [InlineData("out.stl", "--delta 1e-3")]
    public void The_file_keeps_the_guarantee_in_its_own_precision(string name, string option)
    {
        Mesh given = Shapes.Cube(0.1, 0.1, 0.1);
        Save("one.off", given);
        var answer = Run(0, $"perturb one.off one.off --epsilon 1e-9 -o {name} {option} --json").Json;
        double delta = answer.GetProperty("delta").GetDouble();
        Assert.InRange(delta, 1e-9, 1e-3);
        Assert.Equal(option == "--axes", answer.TryGetProperty("axes", out _));
        PerturbedAssert.Holds(Mesh.Concat(given, given), MeshFile.Read(Folder.PathOf(name)), 1e-9, delta);
    }

    [Fact]
    public void Nothing_is_written_when_delta_is_too_small_or_the_surface_is_not_manifold()
    {
        Save("one.off", Shapes.Cube());
        Save("pinched.off", Polyhedra.TetrahedraOnAnEdge);
        Assert.Contains("no perturbation by at most", Run(1, "perturb one.off one.off --epsilon 1e-9 --delta 4e-10 -o out.off").Error);
        Assert.Contains("pinched.off: the surface is not manifold", Run(2, "perturb pinched.off --epsilon 1e-9 -o out.off").Error);
        Assert.False(File.Exists(Folder.PathOf("out.off")));
    }

    [Fact]
    public void Check_reports_near_features_and_lists_those_of_the_axes_apart()
    {
        Save("near.off", Mesh.Concat(Shapes.Cube(), Shapes.Tetrahedron(new(0.25, 0.5, 1.001), new(0, 0, 2), new(1, 0, 2), new(0, 1, 2))));
        var answer = Run(1, "check near.off --epsilon 0.01 --json").Json;
        Assert.Equal(["vertex-facet"], answer.GetProperty("findings").EnumerateArray().Select(finding => finding.GetProperty("code").GetString()));
        Assert.Equal(8, answer.GetProperty("directionDependent")[0].GetProperty("count").GetInt32());
        Assert.Contains("vertical-facet", Run(0, "check near.off --epsilon 1e-4").Output);
    }
}
