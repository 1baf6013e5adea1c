using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Testing;

/// <summary>Shapes to and from flat arrays of doubles. Nothing is rounded, and every array is a fresh copy.</summary>
public static class PlainArrays
{
    /// <summary>The coordinates x, y, z of each vertex in turn, and three vertex indices for each triangle.</summary>
    /// <exception cref="InvalidInputException">A coordinate is no double.</exception>
    public static (double[] Xyz, int[] Triangles) ToArrays(this Mesh mesh) =>
        ([.. mesh.Points.SelectMany(point => Doubles(point, axes: 3))], [.. mesh.Triangulated().Corners]);

    /// <summary>For each polygon its rings, the shell first; for each ring x, y of each corner in turn, without the first again at the end.</summary>
    /// <exception cref="InvalidInputException">A coordinate is no double.</exception>
    public static double[][][] ToArrays(this PlanarShape shape) => [.. shape.Polygons.Select(polygon => polygon.Rings
        .Select(ring => Open([.. ring]).SelectMany(point => Doubles(point.Lifted, axes: 2)).ToArray()).ToArray())];

    /// <summary>The reverse of <see cref="ToArrays(Mesh)"/>. Bad indices and NaN are kept, for the judge to see.</summary>
    /// <exception cref="ArgumentException">A length is not a multiple of three.</exception>
    public static Mesh ToMesh(IEnumerable<double> xyz, IEnumerable<int> triangles) => Mesh.FromTriangles(
        xyz.Chunk(3).Select(p => p is [var x, var y, var z] ? new ExactPoint(x, y, z) : throw new ArgumentException("Each vertex needs x, y and z.", nameof(xyz))),
        triangles);

    /// <summary>The reverse of <see cref="ToArrays(PlanarShape)"/>. A ring may repeat its first corner at the end, or not.</summary>
    /// <exception cref="ArgumentException">A ring's length is odd.</exception>
    public static PlanarShape ToShape(IEnumerable<IEnumerable<IEnumerable<double>>> polygons) => new(polygons.Select(rings => new Polygon(rings.Select(ring =>
    {
        ExactPoint2[] corners = Open([.. ring.Chunk(2).Select(p =>
            p is [var x, var y] ? new ExactPoint2(x, y) : throw new ArgumentException("Each corner needs x and y.", nameof(polygons)))]);
        return corners.Concat(corners.Take(1));
    }))));

    /// <summary>A ring without its closing point.</summary>
    internal static ExactPoint2[] Open(ExactPoint2[] ring) => ring is [var first, .., var last] && first.Equals(last) ? ring[..^1] : ring;

    private static IEnumerable<double> Doubles(ExactPoint point, int axes) => point.IsDouble
        ? Enumerable.Range(0, axes).Select(axis => point.Nearest[axis])
        : throw new InvalidInputException($"Doubles cannot hold the point {point}. An engine on plain arrays has the precision Float64 or Float32.");
}
