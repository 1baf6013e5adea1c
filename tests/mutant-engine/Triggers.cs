using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Support;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.MutantEngine;

/// <summary>
/// The situations in which a mutant fails. They are tested in plain doubles, as a faulty engine would meet them,
/// and share no code with the contacts that the fuzzer measures or the shrinker looks for.
/// </summary>
internal static class Triggers
{
    public static bool Hold(string trigger, Problem problem) => trigger == "always" || problem switch
    {
        SolidProblem { Operands: [var a, var b, ..] } => Hold(trigger, a, b, problem.LargestCoordinate) || Hold(trigger, b, a, problem.LargestCoordinate),
        PlanarProblem { Operands: [var a, var b, ..] } => Hold(trigger, a, b, problem.LargestCoordinate) || Hold(trigger, b, a, problem.LargestCoordinate),
        _ => false,
    };

    private static bool Hold(string trigger, Mesh a, Mesh b, double size)
    {
        Triangle[] first = Triangles(a), second = Triangles(b);
        var pairs = from s in first from t in second where s.IsNear(t, 1e-5 * size) select (s, t);
        return trigger switch
        {
            "shared-vertex" => a.Points.Intersect(b.Points).Any(),
            "shared-edge" => first.SelectMany(s => s.Edges).Intersect(second.SelectMany(t => t.Edges)).Any(),
            "touching-faces" => pairs.Any(p => p.s.LiesOn(p.t) && p.s.Normal.Dot(p.t.Normal) < 0),
            "flush-faces" => pairs.Any(p => p.s.LiesOn(p.t) && p.s.Normal.Dot(p.t.Normal) > 0),
            "vertex-in-face" => pairs.Any(p => p.s.Corners.Any(v => p.t.Height(v) == 0 && p.t.Margin(v) > 0)),
            "tiny-gap" => pairs.Any(p => p.s.Corners.Any(v => p.t.Height(v) > 0 && p.t.Height(v) < 1e-6 * size && p.t.Margin(v) >= 0)),
            "crossing-edges" => pairs.Any(p => p.s.Edges.Any(e => p.t.Edges.Any(f => Cross(e, f)))),
            "sliver" => first.Any(s => s.Normal.Length < 1e-4 * s.Edges.Max(e => (e.To - e.From).Dot(e.To - e.From))),
            "busy-vertex" => a.Corners.CountBy(vertex => vertex).Any(count => count.Value >= 8),
            "concave-edge" => Folds(first).Any(height => height > size / 1000),
            "two-shells" => HasTwoShells(a),
            "many-faces" => first.Length >= 200,
            "far-away" => size > 1000 * first.Max(s => s.Corners.Max(v => (v - first[0].Corners[0]).Length)),
            _ => throw new ArgumentException($"No trigger of solids is called {trigger}."),
        };
    }

    private static bool Hold(string trigger, PlanarShape a, PlanarShape b, double size)
    {
        // For each vertex of one and each edge of the other: how far along the edge it lies, and how far to its right.
        var places =
            from vertex in a.Vertices
            from ring in b.Rings
            from edge in ring.Zip(ring.Skip(1))
            let along = (Vec3)edge.Second.Lifted.Nearest - edge.First.Lifted.Nearest
            let offset = (Vec3)vertex.Lifted.Nearest - edge.First.Lifted.Nearest
            select (Along: offset.Dot(along) / along.Dot(along), Right: offset.Cross(along).Z / along.Length);
        return trigger switch
        {
            "shared-vertex" => a.Vertices.Intersect(b.Vertices).Any(),
            "vertex-on-edge" => places.Any(place => place is { Along: > 0 and < 1, Right: 0 }),
            "tiny-gap" => places.Any(place => place is { Along: >= 0 and <= 1, Right: > 0 } && place.Right < 1e-6 * size),
            "hole" => a.Polygons.Any(polygon => polygon.Rings.Length > 1),
            _ => throw new ArgumentException($"No trigger of polygons is called {trigger}."),
        };
    }

    private static Triangle[] Triangles(Mesh mesh) =>
        [.. mesh.Corners.Select(corner => (Vec3)mesh.Points[corner].Nearest).Chunk(3).Select(corners => new Triangle(corners))];

    /// <summary>How far each triangle rises above the plane of each of its neighbours.</summary>
    private static IEnumerable<double> Folds(Triangle[] triangles) =>
        from s in triangles
        from edge in s.Edges
        join other in triangles.SelectMany(t => t.Edges, (t, back) => (Edge: (back.To, back.From), t.Corners)) on edge equals other.Edge
        select other.Corners.Max(s.Height);

    private static bool HasTwoShells(Mesh mesh)
    {
        var sets = new DisjointSets(mesh.Points.Length);
        for (int at = 0; at < mesh.Corners.Length; at++) sets.Union(mesh.Corners[at], mesh.Corners[at / 3 * 3]);
        return mesh.Corners.Any(vertex => sets.Find(vertex) != sets.Find(mesh.Corners[0]));
    }

    private static bool Cross((Vec3 From, Vec3 To) e, (Vec3 From, Vec3 To) f)
    {
        Vec3 u = e.To - e.From, v = f.To - f.From, normal = u.Cross(v);
        return normal.Dot(f.From - e.From) == 0 && Parts(u, e.From, f) && Parts(v, f.From, e);

        bool Parts(Vec3 along, Vec3 start, (Vec3 From, Vec3 To) other) =>
            along.Cross(other.From - start).Dot(normal) * along.Cross(other.To - start).Dot(normal) < 0;
    }

    private sealed class Triangle(Vec3[] corners)
    {
        private readonly Vec3 low = new(corners.Min(p => p.X), corners.Min(p => p.Y), corners.Min(p => p.Z));
        private readonly Vec3 high = new(corners.Max(p => p.X), corners.Max(p => p.Y), corners.Max(p => p.Z));

        public Vec3[] Corners => corners;

        public Vec3 Normal { get; } = (corners[1] - corners[0]).Cross(corners[2] - corners[0]);

        public (Vec3 From, Vec3 To)[] Edges { get; } = [(corners[0], corners[1]), (corners[1], corners[2]), (corners[2], corners[0])];

        public bool IsNear(Triangle other, double reach) => !IsBelow(other, reach) && !other.IsBelow(this, reach);

        public double Height(Vec3 point) => Normal.Dot(point - corners[0]) / Normal.Length;

        /// <summary>Positive over the inside of the triangle, and zero over its edges.</summary>
        public double Margin(Vec3 point) => Edges.Min(edge => (edge.To - edge.From).Cross(point - edge.From).Dot(Normal));

        public bool LiesOn(Triangle other) => corners.All(point => other.Height(point) == 0) && other.Margin((corners[0] + corners[1] + corners[2]) / 3) >= 0;

        private bool IsBelow(Triangle other, double reach) => high.X + reach < other.low.X || high.Y + reach < other.low.Y || high.Z + reach < other.low.Z;
    }
}
