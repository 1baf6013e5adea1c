using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Json;

namespace RobustGeom.Tests.Regression.Formats;

/// <summary>An engine that is sent 2^-25 as the runtime prints it reads another number, and is then blamed for a right answer.</summary>
public sealed class PowerOfTwoTests
{
    private static readonly ExactPoint2[] Powers = [..
        from exponent in Enumerable.Range(-1074, 2098)
        let power = Math.ScaleB(1, exponent)
        from value in new[] { Math.BitDecrement(power), power, Math.BitIncrement(power) }
        select new ExactPoint2(value, -value)];

    private static readonly Mesh Solid = Mesh.FromTriangles(Powers.Select(point => point.Lifted), Enumerable.Range(0, Powers.Length));
    private static readonly PlanarShape Shape = new([new Polygon([Powers.Append(Powers[0])])]);

    [Fact]
    public void The_protocol_keeps_every_power_of_two_and_its_neighbours()
    {
        Assert.Equal(Solid.Points, ShapeJson.ReadSolid(JsonText.Parse(JsonText.Compact(writer => ShapeJson.WriteSolid(writer, Solid)))).Points);
        Assert.Equal(Shape.Vertices, ShapeJson.ReadPlanar(JsonText.Parse(JsonText.Compact(writer => ShapeJson.WritePlanar(writer, Shape)))).Vertices);
    }

    [Fact]
    public void So_do_text_files()
    {
        using TemporaryFolder folder = new();
        MeshFile.Write(folder.PathOf("solid.off"), Solid);
        Assert.Equal(Solid.Points, MeshFile.Read(folder.PathOf("solid.off")).Points);
        foreach (string path in new[] { folder.PathOf("shape.wkt"), folder.PathOf("shape.geojson") })
        {
            PlanarFile.Write(path, Shape);
            Assert.Equal(Shape.Vertices.ToHashSet(), PlanarFile.Read(path).Vertices.ToHashSet());
        }
    }
}
