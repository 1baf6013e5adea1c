using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Pages.Scenes;

namespace RobustGeom.Tests.Regression.Pages;

public sealed class DefectSceneTests
{
    [Fact]
    public void A_thinned_sheet_keeps_its_extent_and_the_faces_at_a_chosen_point()
    {
        const int Side = 41;
        Mesh sheet = new(
            Enumerable.Range(0, Side * Side).Select(at => new ExactPoint(at % Side, at / Side, 0)),
            Enumerable.Range(0, Side * (Side - 1)).Where(at => at % Side < Side - 1).Select(at => new[] { at, at + 1, at + Side + 1, at + Side }));
        ExactPoint chosen = new(17, 23, 0);
        Mesh thin = CoarseSurface.Of(sheet, [chosen], most: 400);
        Assert.InRange(thin.FaceCount, 100, 400);
        Assert.InRange(thin.Points.Max(point => Math.Min(point.Nearest.X, point.Nearest.Y)), 32, 40);
        Assert.Equal(Around(sheet.Triangulated()), Around(thin));

        string[] Around(Mesh mesh) => [.. mesh.Corners.Select(corner => mesh.Points[corner]).Chunk(3).Where(corners => corners.Contains(chosen))
            .Select(corners => string.Concat(corners)).Order(StringComparer.Ordinal)];
    }

    [Fact]
    public void The_rim_of_a_hole_is_what_is_drawn()
    {
        Mesh cube = Shapes.Cube(), open = Mesh.FromTriangles(cube.Points, cube.Corners[3..]);
        Layer rim = DefectScene.Of(open, SolidCheck.Run(open).Findings).Panels[0].Layers[1];
        Assert.Equal(3, rim.Strokes.Count);
        Assert.Equal(cube.Corners[..3].Select(corner => cube.Points[corner]).ToHashSet(), rim.Points.ToHashSet());
    }
}
