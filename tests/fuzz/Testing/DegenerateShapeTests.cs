using FsCheck;
using FsCheck.Fluent;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Testing;

namespace RobustGeom.Tests.Fuzz.Testing;

public sealed class DegenerateShapeTests
{
    private static readonly Config Seeded = Config.QuickThrowOnFailure.WithReplay(1, 3).WithQuietOnSuccess(true);

    [SeededProperty(10, Arbitrary = [typeof(DegenerateShapes)])]
    public void The_class_serves_as_an_attribute(Mesh solid, PlanarShape shape, SolidCase solids, PlanarCase shapes)
    {
        Assert.All(solids.Operands.Append(solid), one => Assert.True(SolidCheck.Run(one).Valid));
        Assert.All(shapes.Operands.Append(shape), one => Assert.True(PlanarCheck.Run(one).Valid));
    }

    [SeededProperty(15)]
    public Property Shrunk_solids_stay_valid_floats() => Prop.ForAll(DegenerateShapes.SolidPairs(Precision.Float32), pair => Assert.All(
        DegenerateShapes.SolidPairs(Precision.Float32).Shrinker(pair).Take(10).SelectMany(simpler => simpler.Operands),
        solid => Assert.True(Precision.Float32.Admits(solid))));

    [SeededProperty(30)]
    public Property Shrunk_polygons_stay_valid_floats() => Prop.ForAll(DegenerateShapes.Polygons(Precision.Float32), shape => Assert.All(
        DegenerateShapes.Polygons(Precision.Float32).Shrinker(shape).Take(20), simpler => Assert.True(Precision.Float32.Admits(simpler))));

    [Fact]
    public void A_failing_property_shrinks_to_a_tetrahedron_and_prints_it()
    {
        Mesh? last = null;
        var error = Assert.ThrowsAny<Exception>(() => Prop.ForAll(DegenerateShapes.Solids(), solid => (last = solid).SignedVolume().Sign < 0).Check(Seeded));
        Assert.Equal(4, last!.FaceCount);
        Assert.Contains($"vertices {last.Vertices[0]}, {last.Vertices[1]}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hang_is_not_shrunk()
    {
        TaskCompletionSource<Mesh> never = new();
        InProcessEngine engine = new("hangs") { Solids = (_, _, _) => never.Task.Result, Timeout = TimeSpan.FromMilliseconds(20) };
        int asked = 0;
        Assert.ThrowsAny<Exception>(() => Prop.ForAll(DegenerateShapes.SolidPairs(), pair =>
        {
            asked++;
            engine.AssertRight(pair with { Operation = BooleanOperation.Union });
        }).Check(Seeded));
        never.SetResult(Mesh.Empty);
        Assert.Equal(1, asked);
    }
}
