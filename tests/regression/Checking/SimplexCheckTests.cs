using System.Collections.Immutable;
using System.Globalization;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Checking;

/// <summary>Planted defects in hulls and triangulations. Points are written "x,y x,y", and simplices as words with a digit for each corner.</summary>
public sealed class SimplexCheckTests
{
    private const string Star = "0,3 -2,-3 3,1 -3,1 2,-3", Square = "0,0 4,0 4,4 0,4", Kite = "0,0 4,-1 8,0 4,1";
    private const string Tetrahedron = "0,0,0 4,0,0 0,4,0 0,0,4", Dented = "021 013 032 124 234 314";

    [Theory]
    [InlineData(Square, "4,4 0,4 0,0 4,0", "")]
    [InlineData(Star, Star, "double-cover")]
    [InlineData(Square, "0,0 0,4 4,4 4,0", "wrong-way-round")]
    [InlineData(Square, "0,0 4,0 4,4", "point-outside")]
    [InlineData(Square + " 5,2", Square, "point-outside")]
    [InlineData(Square, "0,0 5,0 4,4 0,4", "foreign-vertex")]
    [InlineData(Square, Square + " 0,0", "repeated-vertex")]
    [InlineData(Square + " 0,2", Square + " 0,2", "not-extreme")]
    [InlineData(Square + " 1,2", Square + " 1,2", "not-convex")]
    [InlineData("0,0 1,1 2,2", "0,0 1,1", "point-outside")]
    [InlineData("0,0", "", "point-outside")]
    public void A_planar_hull(string points, string corners, string codes) => AssertCodes(codes, HullCheck.InPlane(Planar(points), Planar(corners)));

    [Theory]
    [InlineData("", "1,1,1", "021 013 032 123", "")]
    [InlineData("2,2,2", "", Dented, "")]
    [InlineData("", "2,2,2", "021 013 032 123", "point-outside")]
    [InlineData("", "", "021 013 032 132", "wrong-way-round")]
    [InlineData("", "", "021 013 032", "unmatched-side")]
    [InlineData("", "", "021 013 032 127", "bad-simplex")]
    [InlineData("", "", "", "wrong-dimension")]
    [InlineData("2,2,0", "", "041 024 013 032 123 142", "bad-simplex")]
    [InlineData("1,1,1", "", "021 013 032 123", "not-extreme")]
    [InlineData("1,1,2", "", Dented, "not-extreme")]
    [InlineData("2,2,0", "", "041 024 013 032 143 423", "not-extreme")]
    [InlineData("5/4,5/4,5/4", "", Dented, "not-convex")]
    public void A_hull_in_space(string fifth, string other, string faces, string codes) =>
        AssertCodes(codes, HullCheck.InSpace(Spatial($"{Tetrahedron} {fifth} {other}"), MeshOf($"{Tetrahedron} {fifth}", faces)));

    [Theory]
    [InlineData(Square + " 2,0", 2, "04 41 12 23 30", "0123", 16, "")]
    [InlineData(Square + " 2,0", 2, "04 41 12 23 30", "01234", 16, "not-extreme")]
    [InlineData(Square, 2, "01 12 23 30", "012", 16, "missing-vertex")]
    [InlineData(Square, 2, "01 12 23 30", "0123", 15, "wrong-volume")]
    [InlineData(Square, 2, "01 12 20", "012", 8, "point-outside")]
    [InlineData(Square, 2, "01 13 32 20", "0123", 16, "not-convex")]
    [InlineData(Square + " 1,0 3,0", 2, "05 54 41 12 23 30", "0123", 16, "fold")]
    [InlineData(Square, 1, "0 2", "02", 0, "wrong-dimension")]
    [InlineData(Square + " 1,0 4,1 0,3", 2, "01 12 23 30 45 56 64", "0123", 16, "double-cover")]
    public void A_hull_in_any_dimension(string points, int dimension, string facets, string extreme, int volume, string codes) =>
        AssertCodes(codes, HullCheck.InAnyDimension(Parse(points), dimension, Simplices(facets), Simplices(extreme)[0], volume, default));

    [Theory]
    [InlineData(Kite, "", "013 123", "", "")]
    [InlineData(Kite, "", "012 023", "", "not-delaunay")]
    [InlineData("0,0 4,-1/3 8,0 4,1/3", "", "012 023", "", "not-delaunay")]
    [InlineData(Kite, "", "012 023", "02", "")]
    [InlineData(Kite, "", "013 123", "02", "missing-constraint")]
    [InlineData(Kite, "4,0", "014 124 234 304", "02 13", "")]
    [InlineData(Kite, "4,0", "014 124 234 304", "02 20", "foreign-vertex")]
    [InlineData(Kite, "", "013 132", "", "wrong-way-round")]
    [InlineData(Kite, "", "013", "", "missing-vertex")]
    [InlineData(Kite, "", "", "", "wrong-dimension")]
    [InlineData(Kite, "", "013 012", "", "fold")]
    [InlineData(Kite, "", "013 123 013", "", "unmatched-side fold")]
    [InlineData(Kite, "0,0", "013 123", "", "repeated-vertex")]
    [InlineData(Square + " 1,2", "", "014 124 234", "", "not-convex")]
    [InlineData(Square + " 2,2", "", "014 124 023", "", "unmatched-side")]
    public void A_planar_triangulation(string points, string added, string faces, string constraints, string codes)
    {
        ExactPoint2[] sites = Planar(points);
        AssertCodes(codes, DelaunayCheck.InPlane(sites, MeshOf($"{points} {added}", faces), Simplices(constraints).Select(ends => (sites[ends[0]], sites[ends[1]]))));
    }

    [Theory]
    [InlineData(Kite + " 4,0", "012 023", true, "")]
    [InlineData(Kite, "013 123", true, "not-delaunay")]
    [InlineData(Kite, "012", true, "point-outside")]
    [InlineData(Tetrahedron + " 3,3,3", "0123 1234", false, "not-delaunay")]
    [InlineData(Tetrahedron + " 3,3,3", "0124 0134 0234", false, "")]
    [InlineData(Tetrahedron + " 1,1,1", "0123", false, "missing-vertex")]
    public void A_triangulation_in_any_dimension(string points, string simplices, bool isFurthest, string codes) =>
        AssertCodes(codes, DelaunayCheck.InAnyDimension(Parse(points), Parse(points)[0].Length, Simplices(simplices), isFurthest, default));

    private static void AssertCodes(string expected, IEnumerable<Finding> findings) => Assert.Equal(expected, string.Join(' ', findings.Select(finding => finding.Code)));

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Rational[][] Parse(string points) => [.. Words(points).Select(point => point.Split(',').Select(x => Rational.Parse(x)).ToArray())];

    private static ExactPoint[] Spatial(string points) => [.. Parse(points).Select(p => ExactPoint.FromRationals(p[0], p[1], p.ElementAtOrDefault(2)))];

    private static ExactPoint2[] Planar(string points) => [.. Spatial(points).Select(point => new ExactPoint2(point))];

    private static ImmutableArray<int>[] Simplices(string words) => [.. Words(words).Select(word => word.Select(CharUnicodeInfo.GetDigitValue).ToImmutableArray())];

    private static Mesh MeshOf(string points, string faces) => new(Spatial(points), Simplices(faces).Select(face => face.AsEnumerable()));
}
