using FsCheck.Xunit;
using RobustGeom.Booleans;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Testing;

namespace Sample;

public sealed class OverlayTests
{
    private static readonly InProcessEngine Engine = new("overlay") { Polygons = Overlay.Compute, RelativeTolerance = 4e-8, Promises = Promises.Valid };

    [Fact]
    public void Survives_fuzzing() => Engine.AssertFuzz(cases: 100);

    [Fact]
    public void Passes_the_suite() => Engine.AssertSuite(cases: 100);

    [Property(Arbitrary = [typeof(DegenerateShapes)], MaxTest = 50, Replay = "1,3")]
    public void Gets_degenerate_pairs_right(PlanarCase pair) => Engine.AssertRight(pair);

    [Fact]
    public Task Cuts_a_hole_as_it_always_has()
    {
        var frame = PlainArrays.ToShape([[[0, 0, 4, 0, 4, 4, 0, 4]]]);
        var notch = PlainArrays.ToShape([[[2, 0, 3, 2, 1, 2]]]);
        Engine.AssertRight(BooleanOperation.Difference, frame, notch);
        return Verifier.Verify(CanonicalText.Of(Overlay.Compute(BooleanOperation.Difference, frame, notch)));
    }

    [Fact]
    public void A_fault_comes_with_a_witness()
    {
        var careless = Engine with { Polygons = (operation, a, b) => Overlay.Compute(operation, b, a) };
        var failure = Assert.Throws<EngineFailedException>(() => careless.AssertFuzz());
        Assert.Equal(Verdict.Wrong, failure.Verdict);
        Assert.Contains("Witness:", failure.Message, StringComparison.Ordinal);
    }
}
