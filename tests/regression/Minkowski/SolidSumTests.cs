using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Json;

namespace RobustGeom.Tests.Regression.Minkowski;

/// <summary>The volumes come from hulls of vertex sums, inclusion and exclusion, counting cells, and CGAL's Nef polyhedra.</summary>
public sealed class SolidSumTests
{
    private static readonly SolidSumMethod[] General = [SolidSumMethod.Auto, SolidSumMethod.Superset, SolidSumMethod.Pieces];
    private static readonly (int, int)[] Ell = [(0, 0), (4, 0), (4, 2), (2, 2), (2, 4), (0, 4)];

    [Theory]
    [InlineData("C", "C", 8, 6, "8")]
    [InlineData("T", "T", 4, 4, "4/3")]
    [InlineData("T", "-T", 12, 14, "10/3")]
    [InlineData("C", "T", 13, 10, "17/3")]
    [InlineData("C", "O", 24, 26, "43/3")]
    [InlineData("T", "O", 12, 14, "7")]
    [InlineData("R", "O", 12, 8, "23/3")]
    [InlineData("T", "R", 10, 7, "7/2")]
    [InlineData("skipped", "skipper", 12, 14, "6")]
    public void Convex_sums_have_their_known_facets(string first, string second, int vertices, int facets, string volume)
    {
        foreach (var (a, b) in new[] { (Named(first), Named(second)), (Named(second).Subdivided(), Named(first).Unwelded()) })
        {
            Assert.Equal(facets, new ConvexSum(Convexity.AsPolytope(a)!, Convexity.AsPolytope(b)!).Facets(default).Count);
            Assert.All(Enum.GetValues<SolidSumMethod>(), method => Assert.Equal(vertices, AssertSum(volume, a, b, method).Points.Length));
        }
    }

    [Theory]
    [InlineData(1, 2, 3, 14, 12, 7)]
    [InlineData(1, -2, 0, 12, 8, 4)]
    [InlineData(0, 0, -3, 8, 6, 4)]
    public void A_cube_is_swept_along_a_segment(int x, int y, int z, int vertices, int facets, int volume)
    {
        Polytope segment = Polytope.Segment(default, new(x, y, z)), cube = Convexity.AsPolytope(Named("C"))!;
        ConvexSum sum = new(segment, cube);
        Assert.Equal(facets, sum.Facets(default).Count);
        Assert.All([sum.ToMesh(default), ConvexUnion.OfSums([segment], [cube], default)], swept => Assert.Equal((vertices, (Rational)volume), (swept.Points.Length, swept.SignedVolume())));
    }

    [Theory]
    [InlineData("L-prism", "C", "42", true)]
    [InlineData("L-prism", "T", "36", true)]
    [InlineData("L-prism", "O", "141/2", true)]
    [InlineData("L-pyramid", "C", "48", true)]
    [InlineData("L-pyramid", "T", "91/3", true)]
    [InlineData("L-pyramid", "O", "383/6", true)]
    [InlineData("U", "C", "36", false)]
    [InlineData("U", "2x1x1", "48", true)]
    [InlineData("U", "3x1x1", "56", true)]
    [InlineData("frame", "C", "48", false)]
    [InlineData("frame", "2x2x2", "108", true)]
    [InlineData("bottle", "C", "208", false)]
    [InlineData("hollow", "C", "208", false)]
    [InlineData("hollow", "3x1x1", "288", true)]
    [InlineData("on an edge", "C", "14", true)]
    [InlineData("overlapping", "C", "46", true)]
    [InlineData("apart", "C", "16", false)]
    [InlineData("apart", "2x2x2", "54", true)]
    [InlineData("diagonal", "C", "16", true)]
    public void Sums_with_a_convex_solid_have_their_known_volumes(string first, string second, string volume, bool isWithoutFold)
    {
        Mesh a = Named(first), b = Named(second);
        Assert.All(General, method => AssertSum(volume, a, b, method));
        Assert.Empty(SolidSumCheck.Run(a, b, AssertSum(volume, b, a, SolidSumMethod.Auto), samples: 20));
        if (isWithoutFold) AssertSum(volume, a, b, SolidSumMethod.Envelopes);
        else Assert.Contains("without fold", Assert.Throws<InvalidInputException>(() => SolidSum.Compute(a, b, SolidSumMethod.Envelopes)).Message);
    }

    [Theory]
    [InlineData("L-prism", "L-prism", "104")]
    [InlineData("frame", "frame", "128")]
    [InlineData("apart", "apart", "24")]
    [InlineData("hollow", "apart", "316")] // 9 × 6 × 6, less two cavities of 1 × 2 × 2.
    public void Sums_of_two_non_convex_solids_have_their_known_volumes(string first, string second, string volume) =>
        Assert.All(General, method => AssertSum(volume, Named(first), Named(second), method));

    [Fact]
    public void A_corner_that_touches_a_face_becomes_its_vertex()
    {
        // The octahedra's sum has radius 2, and the plate's sum reaches up to z = 1.
        Mesh a = Mesh.Concat(Shapes.Box(-5, -4, -1, 7, 9, 0), Named("O").Shifted(new(0, 0, 3)));
        Rational apart = SolidSum.Compute(Shapes.Box(-5, -4, -1, 7, 9, 0), Named("O")).SignedVolume() + new Rational(32, 3);
        Assert.All(General, method => Assert.Equal("non-manifold-vertex", Assert.Single(SolidCheck.Run(AssertSum($"{apart}", a, Named("O"), method)).Findings).Code));
    }

    [Theory]
    [InlineData(-1000, 1)]
    [InlineData(330, 1)]
    [InlineData(1100, 1)]
    [InlineData(-1100, 7)]
    [InlineData(0, 3)]
    public void The_scale_does_not_matter(int power, int divisor)
    {
        Rational factor = new Rational(1, divisor).ScaleB(power), cubed = factor * factor * factor;
        AssertSum($"{cubed * new Rational(43, 3)}", Named("C").Scaled(factor), Named("O").Scaled(factor), SolidSumMethod.Convex);
        Assert.All([.. General, SolidSumMethod.Envelopes], method => AssertSum($"{cubed * new Rational(383, 6)}", Named("L-pyramid").Scaled(factor), Named("O").Scaled(factor), method));
    }

    [Fact]
    public void A_speck_still_adds_its_share()
    {
        Rational side = Rational.One.ScaleB(-1000), volume = (((4 + side) * (4 + side)) - 4) * (1 + side);
        Assert.All(General, method => AssertSum($"{volume}", Named("L-prism"), Named("C").Scaled(side), method));
    }

    [Fact]
    public void An_operand_with_no_volume_gives_an_empty_sum()
    {
        Mesh sheet = Polyhedra.Of(Polyhedra.MomentCurve(3), [0, 1, 2], [0, 2, 1]);
        foreach (Mesh nothing in new[] { Mesh.Empty, sheet, Shapes.Cube().Flipped() })
        {
            Assert.All(Enum.GetValues<SolidSumMethod>(), method => Assert.Equal(0, SolidSum.Compute(Named("U"), nothing, method).FaceCount + SolidSum.Compute(nothing, Named("C"), method).FaceCount));
        }
    }

    [Fact]
    public void A_surface_that_winds_twice_with_no_reflex_edge_is_not_taken_for_convex()
    {
        (int, int)[] pentagram = [(0, 4), (-3, -4), (4, 1), (-4, 1), (3, -4)];
        Mesh star = Polyhedra.Of(
            [.. pentagram.Select(p => new ExactPoint(p.Item1, p.Item2, 0)), new(0, 0, 1), new(0, 0, -1)],
            Enumerable.Range(0, 5).SelectMany(i => new[] { new[] { i, (i + 1) % 5, 5 }, [(i + 1) % 5, i, 6] }));
        Assert.Equal(0, Assert.Throws<InvalidOperandException>(() => SolidSum.Compute(star, Named("C"), SolidSumMethod.Convex)).Operand);
        Assert.Empty(SolidSumCheck.Run(star, Named("C"), SolidSum.Compute(star, Named("C")), samples: 20));
    }

    [Fact]
    public void What_a_method_cannot_take_is_refused()
    {
        Mesh cube = Named("C"), open = Mesh.FromTriangles(cube.Points, cube.Corners[3..]);
        Assert.Equal(1, Assert.Throws<InvalidOperandException>(() => SolidSum.Compute(Mesh.Empty, open)).Operand);
        Assert.Equal(1, Assert.Throws<InvalidOperandException>(() => SolidSum.Compute(cube, cube.WithPoint(3, new(double.NaN, 0, 0)))).Operand);
        Assert.Equal(1, Assert.Throws<InvalidOperandException>(() => SolidSum.Compute(cube, Named("U"), SolidSumMethod.Convex)).Operand);
        Assert.Contains("neither is convex", Assert.Throws<InvalidInputException>(() => SolidSum.Compute(Named("U"), Named("U"), SolidSumMethod.Envelopes)).Message);
        Assert.Throws<OperationCanceledException>(() => SolidSum.Compute(cube, cube, cancellation: new(canceled: true)));
    }

    [Fact]
    public void The_checker_finds_planted_faults()
    {
        Mesh bottle = Named("bottle"), cube = Named("C"), sum = SolidSum.Compute(bottle, cube);
        Assert.Equal(["extra-point"], Codes(bottle, Shapes.Cube(side: 6)));
        Assert.Equal(["missing-point"], Codes(bottle, Mesh.Concat(sum, Shapes.Cube(1, 1, 1, side: 1e-9).Flipped())));
        Assert.Equal(["missing-point"], Codes(Named("apart"), Shapes.Cube(side: 2)));
        Assert.Equal(["missing-point"], Codes(cube, Mesh.Empty));
        Assert.Equal(["extra-point"], Codes(Mesh.Empty, cube));
        Assert.Equal(["extra-point"], Codes(cube, Shapes.Box(0, 0, 0, 2, 2, Math.BitIncrement(2))));
        Assert.Equal(["missing-point"], Codes(cube, Shapes.Box(0, 0, 0, 2, 2, Math.BitDecrement(2))));
        Assert.Contains("open-edge", Codes(bottle, Mesh.FromTriangles(sum.Points, sum.Corners[3..])));

        IEnumerable<string> Codes(Mesh a, Mesh claim) => SolidSumCheck.Run(a, cube, claim, samples: 100).Select(finding => finding.Code);
    }

    [SkippableFact]
    public void The_reference_cases_have_their_exact_volumes()
    {
        string[] lines = File.ReadAllLines(Repository.Shared("cases/minkowski.jsonl"));
        Assert.Equal(16, lines.Length);
        foreach (JsonElement known in lines.Select(line => JsonElement.Parse(line)))
        {
            Mesh a = ShapeJson.ReadSolid(known.GetProperty("a")), b = ShapeJson.ReadSolid(known.GetProperty("b"));
            Assert.All(General, method => AssertSum(known.GetProperty("exactVolume").GetString()!, a, b, method));
        }
    }

    private static Mesh AssertSum(string volume, Mesh a, Mesh b, SolidSumMethod method)
    {
        Mesh sum = SolidSum.Compute(a, b, method);
        Assert.Equal(Rational.Parse(volume), sum.SignedVolume());
        Assert.Empty(RoundingDamage.In(SolidCheck.Run(sum)));
        return sum;
    }

    private static Mesh Named(string name) => name switch
    {
        "C" => Shapes.Cube(),
        "T" => Polyhedra.Tetrahedron,
        "-T" => Polyhedra.Tetrahedron.Scaled(-1).Flipped(),
        "O" => Solids.Octahedron(new("octahedron", 0)),
        "R" => Solids.Tetrahedron(new(0, 0, 0), new(1, 1, 0), new(1, 0, 1), new(0, 1, 1)),
        "skipped" => Solids.Tetrahedron(new(0, 1, 0), new(1, 0, 0), new(1, 1, 1), new(1, 2, 0)),
        "skipper" => Solids.Tetrahedron(new(0, 0, 1), new(0, 0, 2), new(0, 1, 0), new(1, 0, 1)),
        "L-prism" => Polyhedra.Prism(Ell),
        "L-pyramid" => Solids.Pyramid(new("pyramid", 0), [.. Ell.Select(p => new Vec3(p.Item1, p.Item2, 0))], new(1, 1, 3)),
        "U" => Less(Shapes.Box(0, 0, 0, 4, 3, 1), Shapes.Box(1, 1, 0, 3, 3, 1)),
        "frame" => Less(Shapes.Box(0, 0, 0, 4, 4, 1), Shapes.Box(1, 1, 0, 3, 3, 1)),
        "bottle" => Less(Named("hollow"), Shapes.Cube(2, 2, 4)),
        "hollow" => Mesh.Concat(Shapes.Cube(side: 5), Shapes.Cube(1, 1, 1, side: 3).Flipped()),
        "on an edge" => Mesh.Concat(Shapes.Cube(), Shapes.Cube(1, 1, 0)),
        "overlapping" => Mesh.Concat(Shapes.Cube(side: 2), Shapes.Cube(1, 1, 1, side: 2)),
        "apart" => Mesh.Concat(Shapes.Cube(), Shapes.Cube(3)),
        "diagonal" => Mesh.Concat(Shapes.Cube(), Shapes.Cube(2, 2)),
        _ => Shapes.Box(0, 0, 0, name[0] - '0', name[2] - '0', name[4] - '0'),
    };

    private static Mesh Less(Mesh whole, Mesh part) => SolidBoolean.Compute(BooleanOperation.Difference, [whole, part]);
}
