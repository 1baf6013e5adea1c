using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Checking;

public sealed class SolidCheckTests
{
    [Fact]
    public void The_empty_mesh_is_a_valid_solid()
    {
        SolidReport report = SolidCheck.Run(Mesh.Empty);
        Assert.Equal((true, true, true, 0, 0, Rational.Zero),
            (report.Valid, report.Closed, report.Manifold, report.Components, report.Genus, report.ExactVolume));
    }

    [Fact]
    public void Genus_and_volume_add_up_over_components()
    {
        // The torus's cross-section at height z is the ring between a triangle of area 3/2 and one 2 - z times as large: 3/2 (7/3 - 1) = 2.
        SolidReport report = SolidCheck.Run(Mesh.Concat(Polyhedra.Torus, Shapes.Cube(9), Polyhedra.Torus.Mapped((x, y, z) => new(x, y, z + 5))));
        report.Findings.AreExactly();
        Assert.Equal((26, 48, 3, 2, (Rational)5), (report.Vertices, report.Triangles, report.Components, report.Genus, report.ExactVolume));
    }

    [Fact]
    public void Rational_corners_give_a_rational_volume()
    {
        SolidReport report = SolidCheck.Run(Shapes.Cube().Transformed(p => ExactPoint.FromRationals(p.X / 3, p.Y / 7, p.Z)));
        Assert.Equal((true, new Rational(1, 21), 1.0 / 21), (report.Valid, report.ExactVolume, report.Volume));
    }

    [Theory]
    [InlineData(-1070)]
    [InlineData(1020)]
    public void Scale_changes_nothing_but_the_volume(int exponent)
    {
        Mesh cube = Shapes.Cube(side: Math.ScaleB(1, exponent));
        Assert.Equal(Rational.One.ScaleB(3 * exponent), SolidCheck.Run(cube).ExactVolume);
        SolidCheck.Run(cube).Findings.AreExactly();
        SolidCheck.Run(cube.Flipped()).Findings.AreExactly("inside-out");
    }

    [Fact]
    public void Unused_vertices_are_ignored()
    {
        SolidReport report = SolidCheck.Run(Polyhedra.Of([.. Shapes.Cube().Vertices, new(double.NaN, 0, 0), new(0.5, 0.5, 0)], Shapes.Cube().FaceList()));
        Assert.Equal((true, 8, 0), (report.Valid, report.Vertices, report.Genus));
    }

    [Fact]
    public void A_soup_is_a_solid_only_when_welded()
    {
        Mesh soup = Shapes.Cube().Unwelded();
        SolidReport welded = SolidCheck.Run(soup), apart = SolidCheck.Run(soup, weld: false);
        Assert.Equal((true, 8, 1), (welded.Valid, welded.Vertices, welded.Components));
        Assert.Equal((false, 36, 12, 36), (apart.Closed, apart.Vertices, apart.Components, apart.Findings.Located("open-edge").Count));
        SolidCheck.Closedness(soup).AreExactly();
        SolidCheck.Crossings(soup).AreExactly();
        SolidCheck.Manifoldness(soup).AreExactly("open-edge");
    }

    [Fact]
    public void Solids_that_touch_are_manifold_only_on_their_own_indices()
    {
        Mesh touching = Mesh.Concat(Shapes.Cube(), Shapes.Cube(1, 1));
        SolidReport report = SolidCheck.Run(touching);
        report.Findings.AreExactly("non-manifold-edge");
        Assert.Equal((true, false, null), (report.Closed, report.Manifold, report.Genus));
        Assert.Equal(new Point3(1, 1, 0.5), Assert.Single(report.Findings[0].Where).Point);
        SolidCheck.Manifoldness(touching).AreExactly();
    }

    [Fact]
    public void A_surface_with_a_border_is_manifold_but_has_no_genus()
    {
        SolidReport report = SolidCheck.Run(Shapes.Cube().WithFaces(faces => faces.RemoveAt(0)));
        Assert.Equal((false, true, null), (report.Closed, report.Manifold, report.Genus));
    }

    [Fact]
    public void A_Moebius_strip_is_called_non_orientable() =>
        Assert.Contains("non-orientable", SolidCheck.Run(Polyhedra.MoebiusStrip)
            .Findings.Located("inconsistent-orientation").Message, StringComparison.Ordinal);

    [Fact]
    public void Non_convex_faces_with_collinear_corners_are_fine()
    {
        SolidReport report = SolidCheck.Run(Polyhedra.Prism([(0, 0), (1, 0), (2, 0), (3, 0), (3, 2), (2, 2), (2, 1), (1, 1), (1, 2), (0, 2), (0, 1)]));
        Assert.Equal((true, 0, (Rational)5), (report.Valid, report.Genus, report.ExactVolume));
    }

    [Fact]
    public void A_face_may_reach_its_hole_over_a_bridge()
    {
        Mesh tube = Polyhedra.Prism([(0, 0), (3, 0), (3, 3), (0, 3), (0, 0), (1, 1), (1, 2), (2, 2), (2, 1), (1, 1)]).WithFaces(faces =>
        {
            // The bridge has no walls.
            faces.RemoveAt(2 + 9);
            faces.RemoveAt(2 + 4);
        });
        SolidReport report = SolidCheck.Run(tube);
        Assert.Equal((true, 1, (Rational)8), (report.Valid, report.Genus, report.ExactVolume));
    }

    [Fact]
    public void A_face_that_crosses_itself_is_found()
    {
        SolidCheck.Run(Polyhedra.Prism([(0, 0), (4, 4), (4, 0), (0, 1)])).Findings.Located("self-intersection");
        SolidCheck.Run(Polyhedra.Prism([(0, 0), (1, 1), (1, 0), (0, 1)])).Findings.Located("degenerate-face");
    }

    [Theory]
    [InlineData("+-", 0)]
    [InlineData("+-+-", 0)]
    [InlineData("-", 1)]
    [InlineData("++", 1)]
    [InlineData("-+", 2)]
    [InlineData("+--", 1)]
    public void Nested_shells_must_alternate_from_outward(string directions, int wrong)
    {
        var shells = directions.Select((direction, depth) => (direction, Cube: Shapes.Cube(depth, depth, depth, 20 - (2 * depth))));
        SolidReport report = SolidCheck.Run(Mesh.Concat(shells.Select(shell => shell.direction == '+' ? shell.Cube : shell.Cube.Flipped())));
        report.Findings.AreExactly(wrong == 0 ? [] : ["inside-out"]);
        Assert.Equal(wrong, report.Findings.Sum(finding => finding.Count));
    }

    [Fact]
    public void An_inverted_shell_is_found_though_it_touches_or_crosses_a_larger_one()
    {
        SolidCheck.Run(Mesh.Concat(Shapes.Box(0, 0, 0, 5, 5, 1), Shapes.Cube(5, 5).Flipped())).Findings.AreExactly("non-manifold-edge", "inside-out");
        SolidCheck.Run(Mesh.Concat(Shapes.Cube(side: 5), Shapes.Cube(4.5, 1, 1).Flipped())).Findings.AreExactly("self-intersection", "inside-out");
    }

    // The first rays are tried against a large shell's triangles one by one, and later ones against its tree.
    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void A_wrong_cavity_is_found_among_right_ones_in_a_finely_cut_shell(int wrong)
    {
        Mesh cells = Mesh.Concat(Enumerable.Range(0, 6 * 6 * 6).Select(at => Shapes.Cube(at % 6, at / 6 % 6, at / 36))).Welded();
        Mesh shell = Polyhedra.Of(cells.Vertices, cells.FaceList().GroupBy(face => string.Join(' ', face.Order())).Where(same => same.Count() == 1).Select(same => same.First()));
        Mesh[] cavities = [.. Enumerable.Range(0, 8).Select(at => Shapes.Cube(0.5 + (3 * (at % 2)), 0.5 + (3 * (at / 2 % 2)), 0.5 + (3 * (at / 4)), 1.5).Flipped())];
        Assert.Empty(SolidCheck.Run(Mesh.Concat([shell, .. cavities])).Findings);
        cavities[wrong] = cavities[wrong].Flipped();
        Finding finding = SolidCheck.Run(Mesh.Concat([shell, .. cavities])).Findings.Located("inside-out");
        Assert.Equal((1, wrong), (finding.Count, (finding.Where[0].Faces[0] - shell.FaceCount) / cavities[0].FaceCount));
    }

    [Fact]
    public void A_cavity_may_touch_the_outer_wall_at_a_vertex() =>
        SolidCheck.Run(Mesh.Concat(Shapes.Cube(side: 9), Shapes.Tetrahedron(new(0, 0, 0), new(3, 1, 1), new(1, 3, 1), new(1, 1, 3)).Flipped()))
            .Findings.AreExactly("non-manifold-vertex");

    [Fact]
    public void A_cancelled_check_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() => SolidCheck.Run(Shapes.Cube(), cancellation: new(canceled: true)));
}
