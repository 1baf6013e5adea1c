using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators.Building;

namespace RobustGeom.Tests.Regression.Rounding;

public sealed class SolidRoundingTests
{
    private const double FloatUlp = 1.0 / (1 << 23);

    [Fact]
    public void A_solid_that_fits_does_not_move()
    {
        RoundedSolid rounded = SolidRounding.ToFloats(Shapes.Cube(side: 1.5));
        Assert.Equal((0, 0, FloatUlp, 3.375), (rounded.Error, rounded.ErrorInUlps, rounded.Ulp, rounded.Mesh.SignedVolume().ToDouble()));
    }

    [Fact]
    public void Where_nothing_crosses_the_error_is_that_of_the_nearest_point()
    {
        // The far corner moves by (1, 2, 2) / 8 ulps.
        RoundedSolid rounded = SolidRounding.ToFloats(Shapes.Box(0, 0, 0, 1 + (FloatUlp / 8), 1 + (FloatUlp / 4), 1 + (FloatUlp / 4)));
        Assert.Equal((0.38, 1), (rounded.ErrorInUlps, rounded.Mesh.SignedVolume()));
    }

    [Fact]
    public void A_gap_thinner_than_an_ulp_closes_and_leaves_no_wall()
    {
        Mesh rounded = SolidRounding.ToFloats(Mesh.Concat(Shapes.Cube(), Shapes.Box(1 + 1e-12, 0, 0, 2, 1, 1))).Mesh;
        SolidReport report = SolidCheck.Run(rounded);
        Assert.Equal((true, 1, 2), (report.Valid, report.Components, report.Volume));
    }

    [Fact]
    public void A_sliver_that_turns_inside_out_without_any_crossing_goes()
    {
        // The base is at 0.6 ulps and rounds up; the apex is at 0.4 above a point where the base is at 0.39.
        Mesh sliver = Shapes.Tetrahedron(new(0, 0, 1 + (0.6 * FloatUlp)), new(1, 0, 1), new(0, 1, 1), new(0.125, 0.225, 1 + (0.4 * FloatUlp)));
        Assert.True(sliver.SignedVolume() > 0 && sliver.Transformed(point => point.NearestFloats()).SignedVolume() < 0);
        Assert.Equal(0, SolidRounding.ToFloats(sliver).Mesh.FaceCount);
    }

    [Fact]
    public void Cubes_whose_corners_round_to_one_point_are_kept_apart()
    {
        Mesh cubes = Mesh.Concat(Shapes.Cube(), Shapes.Box(1 + 1e-12, 1 + 1e-12, 1 + 1e-12, 2, 2, 2));
        SolidReport report = SolidCheck.Run(SolidRounding.ToFloats(cubes).Mesh);
        Assert.Equal((true, 2), (report.Valid, report.Components));
    }

    [Fact]
    public void A_huge_part_far_away_does_not_coarsen_a_small_one()
    {
        Mesh small = Turned(BooleanOperation.Union, Shapes.Cube(-0.5, -0.5, -0.5), 1e-7);
        Mesh rounded = SolidRounding.ToFloats(Mesh.Concat(small, Shapes.Cube(1L << 40, 0, 0, 1L << 30))).Mesh;
        Assert.Equal(1, (rounded.SignedVolume() - ((Rational)1).ScaleB(90)).ToDouble(), 1e-5);
    }

    [Theory]
    [InlineData(1e39, "too large")]
    [InlineData(1e-39, "too small")]
    public void A_solid_out_of_range_is_refused(double side, string cause)
    {
        Assert.Contains(cause, Assert.Throws<RoundingException>(() => SolidRounding.ToFloats(Shapes.Cube(side: side))).Message);
        Assert.Equal(0, SolidRounding.ToDoubles(Shapes.Cube(side: side)).Error);
    }

    [Fact]
    public void No_result_is_given_beyond_the_limit()
    {
        Mesh shell = Turned(BooleanOperation.Xor, Shapes.Cube(-0.5, -0.5, -0.5), 1e-7);
        double needed = SolidRounding.ToFloats(shell).ErrorInUlps;
        Assert.Contains("did not converge", Assert.Throws<RoundingException>(() => SolidRounding.OfResolved(shell, FloatGrid.Floats, null, default, needed / 16)).Message);
    }

    [Fact]
    public void A_cut_passes_errors_on_to_the_pieces_and_no_further()
    {
        // Only the second cube has an error. The first is cut by it, and the third is out of reach.
        Mesh cubes = Mesh.Concat(Shapes.Cube(side: 2), Shapes.Cube(1, 1, 1, side: 2), Shapes.Cube(-5, 0, 0));
        TrackedSurface surface = new(cubes, [.. Enumerable.Range(0, 24).Select(vertex => vertex / 8 == 1 ? 3.0 : 0)]);
        TrackedSurface cut = surface.CutTo(SolidRounding.Resolved(cubes, default), default);
        var errors = cut.Mesh.Points.Select(point => point.Nearest).Zip(cut.Errors).ToDictionary();
        Assert.Equal(3, errors[new(2, 1, 1)]);
        Assert.All(errors.Where(at => at.Key is { X: >= 1, Y: >= 1, Z: >= 1 }), at => Assert.Equal(3, at.Value));
        Assert.Equal(new double[8], errors.Where(at => at.Key.X < 0).Select(at => at.Value));
    }

    [Fact]
    public void Gaps_of_an_ulp_are_measured_beside_long_edges()
    {
        const double Ulp = 1.0 / (1L << 52);
        Assert.Equal(5, Gaps.ToEdge(new(1.25, 1 + (3 * Ulp), 1 + (4 * Ulp)), new(1, 1, 1), new(2, 1, 1), -52, out double along), 1e-12);
        Assert.Equal(0.25, along, 1e-12);
        Assert.Equal(3, Gaps.BetweenEdges(new(0, 0, 1), new(4, 4, 1), new(0, 6, 1 + (3 * Ulp)), new(6, 0, 1 + (3 * Ulp)), -52, out along), 1e-12);
        Assert.Equal(0.75, along, 1e-12);
        Assert.Equal(double.PositiveInfinity, Gaps.ToEdge(new(3, 1, 1), new(1, 1, 1), new(2, 1, 1), -52, out _));
    }

    [SkippableTheory]
    [InlineData(BooleanOperation.Union, 1e-9, false)]
    [InlineData(BooleanOperation.Union, 1e-7, true)]
    [InlineData(BooleanOperation.Intersection, 1e-15, true)]
    public void A_real_model_with_a_near_copy_stays_a_valid_manifold(BooleanOperation operation, double angle, bool toFloats)
    {
        Mesh model = MeshFile.Read(Repository.Shared("data/models/helmet.off")), truth = Turned(operation, model, angle);
        RoundedSolid rounded = toFloats ? SolidRounding.ToFloats(truth) : SolidRounding.ToDoubles(truth);
        SolidReport report = SolidCheck.Run(rounded.Mesh);
        Assert.Empty(report.Findings);
        Assert.InRange(rounded.ErrorInUlps, 0.01, 4.01);
        Assert.Equal(model.SignedVolume().ToDouble(), report.Volume!.Value, 1e-6);
    }

    private static Mesh Turned(BooleanOperation operation, Mesh solid, double angle)
    {
        var turn = Rotations.By(1, new Vec3(1, 2, 3) * (angle / 4));
        return SolidBoolean.Compute(operation, [solid, solid.Transformed(point => turn(point.Nearest).ToPoint())]);
    }
}
