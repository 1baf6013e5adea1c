using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;
using static System.FormattableString;

namespace RobustGeom.Methods;

/// <summary>Admits an operand to a method that needs a true boundary: a surface that does not meet itself, with the solid on one side only.</summary>
internal static class SimpleSolid
{
    /// <summary>Welded triangles, with winding number 0 in front and 1 behind. Shells that bound nothing, such as one inside out, are left out.</summary>
    /// <exception cref="InvalidOperandException">The surface is broken or open, has a flat triangle, or intersects itself.</exception>
    public static Mesh Of(Mesh mesh, int operand, string method, CancellationToken cancellation)
    {
        foreach (int vertex in mesh.Corners)
        {
            if (!mesh.HasVertex(vertex)) throw new InvalidOperandException(operand, Invariant($"a face uses vertex {vertex}, but there are {mesh.Points.Length} vertices"));
            if (!mesh.Points[vertex].IsFinite) throw new InvalidOperandException(operand, Invariant($"vertex {vertex} is not finite: {mesh.Points[vertex]}"));
            if (!((ExactPoint)mesh.Points[vertex].Nearest).IsFinite) throw Unfit("has a vertex beyond the range of doubles");
        }

        if (mesh.IsResolved) return mesh;
        Mesh welded = mesh.Triangulated().Welded();
        ExactPoint[] points = welded.Points;
        int[] corners = WithoutOpposites(welded.Corners, out int repeated);
        RequireClosed(points, corners, operand);
        if (repeated >= 0) throw Unfit($"has two copies of a triangle at {points[repeated].Nearest}");
        byte[] facings = Facings.Of(points, corners, cancellation);
        if (Array.IndexOf(facings, (byte)0) is var flat and >= 0) throw Unfit($"has a triangle of zero area at {points[corners[3 * flat]].Nearest}");
        if (corners.Length == 0) return Mesh.Empty;

        var index = SearchIndex.Of(points, corners, facings, cancellation);
        if (index.FindContacts(0, cancellation) is [var contact, ..]) throw Unfit($"intersects itself in a triangle at {points[corners[3 * contact.First]].Nearest}");
        return new(points, Outermost(index, cancellation));

        InvalidOperandException Unfit(string fault) => new(operand, $"the surface {fault}, which the method {method} cannot take; the method exact can");
    }

    /// <summary>Drops triangles that repeat a vertex, and pairs that lie back to back. Names a vertex of one that is still there twice, or -1.</summary>
    private static int[] WithoutOpposites(int[] corners, out int repeated)
    {
        Dictionary<Corners, int> balances = new(corners.Length / 3);
        for (int triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            var (key, sign) = KeyOf(triangle);
            if (sign != 0) balances[key] = balances.GetValueOrDefault(key) + sign;
        }

        repeated = -1;
        List<int> kept = new(corners.Length);
        for (int triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            var (key, sign) = KeyOf(triangle);
            if (sign == 0 || balances[key] * sign <= 0) continue;
            if ((balances[key] -= sign) != 0) repeated = key.P;
            kept.AddRange(corners.AsSpan(3 * triangle, 3));
        }

        return [.. kept];

        (Corners Key, int Sign) KeyOf(int triangle)
        {
            var own = Corners.Of(corners, triangle);
            own = own.From(Math.Min(own.P, Math.Min(own.Q, own.R)));
            return own.P == own.Q || own.P == own.R || own.Q == own.R ? (own, 0) : own.Q < own.R ? (own, 1) : (own.Reversed, -1);
        }
    }

    public static void RequireClosed(ExactPoint[] points, int[] corners, int operand)
    {
        Dictionary<(int From, int To), int> balances = new(corners.Length / 2);
        for (int corner = 0; corner < corners.Length; corner++)
        {
            int from = corners[corner], to = corners[Corners.Next(corner)];
            var edge = (Math.Min(from, to), Math.Max(from, to));
            balances[edge] = balances.GetValueOrDefault(edge) + Math.Sign(to - from);
        }

        if (balances.Where(edge => edge.Value != 0).Select(edge => edge.Key).ToList() is not [var (start, end), ..] open) return;
        throw new InvalidOperandException(
            operand,
            $"the surface is not closed: {open.Count} edges are not used equally in both directions, such as the edge from {points[start].Nearest} to {points[end].Nearest}");
    }

    /// <summary>The triangles with winding number 0 in front. It is constant across an edge that has just two.</summary>
    private static int[] Outermost(SearchIndex index, CancellationToken cancellation)
    {
        int[] corners = index.Corners, twins = index.Neighbours.Twins;
        DisjointSets patches = new(corners.Length / 3);
        for (int corner = 0; corner < corners.Length; corner++)
        {
            if (twins[corner] >= 0) patches.Union(corner / 3, twins[corner] / 3);
        }

        WindingNumbers windings = new(index.Points, corners, index.Tree);
        int[] inFront = patches.Number(triangle =>
        {
            cancellation.ThrowIfCancellationRequested();
            return windings.InFrontOf(triangle);
        });
        return [.. corners.Where((_, corner) => inFront[corner / 3] == 0)];
    }
}
