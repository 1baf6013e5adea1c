using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Rounding;

/// <summary>
/// Closed triangles with an error at each vertex. Each point of a triangle is no farther from the true surface
/// than the errors of its corners, interpolated linearly.
/// </summary>
internal sealed record TrackedSurface(Mesh Mesh, double[] Errors)
{
    public double LargestError => Errors.Length == 0 ? 0 : Errors.Max();

    /// <summary>Moves each vertex to its nearest grid point. Those that meet become one, and triangles that then bound nothing go.</summary>
    public TrackedSurface Rounded(FloatGrid grid, int unit)
    {
        var points = new PointSet(Errors.Length);
        int[] renamed = new int[Errors.Length];
        double[] errors = new double[Errors.Length];
        for (int vertex = 0; vertex < renamed.Length; vertex++)
        {
            int name = renamed[vertex] = points.Add(grid.Nearest(Mesh.Points[vertex]));
            errors[name] = Math.Max(errors[name], Errors[vertex] + grid.RoundingError(Mesh.Points[vertex], unit));
        }

        return new(new Mesh(points.ToArray(), points.Count == renamed.Length ? Mesh.Corners : Merged(renamed)), errors[..points.Count]);
    }

    /// <summary>Errors for a mesh that was cut from this one. A new piece takes the worst of the lost triangles that it could lie in.</summary>
    public TrackedSurface CutTo(Mesh pieces, CancellationToken cancellation)
    {
        var points = new PointSet(Errors.Length);
        foreach (ExactPoint point in Mesh.Points) points.Add(point);
        int[] renamed = Array.ConvertAll(pieces.Points, point => points.Add(point));
        double[] errors = Array.ConvertAll(renamed, vertex => vertex < Errors.Length ? Errors[vertex] : 0);

        HashSet<Corners> unmatched = [.. Enumerable.Range(0, Mesh.FaceCount).Select(triangle => Corners.Of(Mesh.Corners, triangle).FromLowest())];
        List<int> fresh = [], near = [];
        for (int piece = 0; piece < pieces.FaceCount; piece++)
        {
            if (!unmatched.Remove(Renamed(pieces, piece, renamed).FromLowest())) fresh.Add(piece);
        }

        int[] lost = [.. unmatched.SelectMany(triangle => triangle.Vertices())];
        var tree = BoxTree.OfTriangles(Mesh.Points, lost, cancellation);
        foreach (int piece in fresh)
        {
            cancellation.ThrowIfCancellationRequested();
            Box box = Corners.Of(pieces.Corners, piece).BoxIn(pieces.Points);
            tree.Search(box, near);
            double worst = 0;
            foreach (Corners parent in near.Select(triangle => Corners.Of(lost, triangle)))
            {
                if (parent.BoxIn(Mesh.Points).Meets(box)) worst = Math.Max(Math.Max(worst, Errors[parent.P]), Math.Max(Errors[parent.Q], Errors[parent.R]));
            }

            foreach (int vertex in pieces.Face(piece)) errors[vertex] = Math.Max(errors[vertex], worst);
        }

        return new(pieces, errors);
    }

    /// <summary>Leaves out the triangles that lose a corner, and those that meet their opposite.</summary>
    private int[] Merged(int[] renamed)
    {
        Dictionary<Corners, int> copies = new(Mesh.FaceCount);
        for (int triangle = 0; triangle < Mesh.FaceCount; triangle++)
        {
            Corners t = Renamed(Mesh, triangle, renamed).FromLowest();
            if (t.HasThreeCorners()) CollectionsMarshal.GetValueRefOrAddDefault(copies, t.Q < t.R ? t : t.Reversed, out _) += t.Q < t.R ? 1 : -1;
        }

        List<int> corners = new(Mesh.Corners.Length);
        foreach (var (triangle, count) in copies)
        {
            var (p, q, r) = count > 0 ? triangle : triangle.Reversed;
            for (int copy = 0; copy < Math.Abs(count); copy++) corners.AddRange(p, q, r);
        }

        return [.. corners];
    }

    private static Corners Renamed(Mesh mesh, int triangle, int[] names)
    {
        var (p, q, r) = Corners.Of(mesh.Corners, triangle);
        return new(names[p], names[q], names[r]);
    }
}
