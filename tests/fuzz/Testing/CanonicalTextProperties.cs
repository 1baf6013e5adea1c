using System.Text;
using FsCheck;
using FsCheck.Fluent;
using RobustGeom.Formats;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Testing;

namespace RobustGeom.Tests.Fuzz.Testing;

public sealed class CanonicalTextProperties
{
    [SeededProperty(60)]
    public Property A_solid_reads_the_same_however_it_is_numbered(int seed) => Prop.ForAll(DegenerateShapes.Solids(Precision.Exact), solid =>
    {
        Dice dice = new("canonical", seed, 0);
        var loose = solid.Unwelded();
        int[] order = dice.Shuffled([.. Enumerable.Range(0, loose.Vertices.Length)]);
        var faces = loose.FaceList().Select(face => Rotated(Array.ConvertAll(face, vertex => Array.IndexOf(order, vertex)), dice));
        var other = Polyhedra.Of(order.Select(vertex => loose.Vertices[vertex]).Append(new(-7, 0.1, 9)), dice.Shuffled([.. faces]));

        string text = CanonicalText.Of(solid);
        Assert.Equal(text, CanonicalText.Of(other));
        Assert.NotEqual(text, CanonicalText.Of(solid.Flipped()));
        Assert.Equal(solid.SignedVolume(), MeshRecognition.Read(Encoding.UTF8.GetBytes(text), MeshFormat.Off).SignedVolume());
    });

    [SeededProperty(150)]
    public Property A_planar_shape_reads_the_same_however_its_rings_run(int seed) => Prop.ForAll(DegenerateShapes.Polygons(Precision.Exact), shape =>
    {
        Dice dice = new("canonical", seed, 0);
        PlanarShape other = new(dice.Shuffled([.. shape.Polygons]).Select(polygon => new Polygon(
            dice.Shuffled([.. polygon.Rings[1..]]).Prepend(polygon.Rings[0]).Select(ring =>
            {
                var corners = Rotated([.. ring[1..]], dice);
                if (dice.OneIn(2)) Array.Reverse(corners);
                return corners.Concat(corners.Take(dice.Below(2)));
            }))));

        string text = CanonicalText.Of(shape);
        Assert.Equal(text, CanonicalText.Of(other));
        Assert.Equal(shape.Area(), Wkt.Parse(text).Area());
        Assert.True(Precision.Exact.Admits(Wkt.Parse(text)));
    });

    private static T[] Rotated<T>(T[] cycle, Dice dice) => [.. cycle.Concat(cycle).Skip(dice.Below(cycle.Length)).Take(cycle.Length)];
}
