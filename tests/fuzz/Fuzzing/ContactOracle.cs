using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Fuzz.Fuzzing;

/// <summary>Contacts by brute force: every pair of cells, in rationals, by barycentric coordinates and clipping instead of signs.</summary>
internal sealed class ContactOracle(Rational reachSquared)
{
    public static ContactKinds Of(Problem problem)
    {
        ExactPoint[][][] facets = problem is SolidProblem solid
            ? [.. solid.Operands.Select(mesh => mesh.FaceList().Select(face => Array.ConvertAll(face, vertex => mesh.Vertices[vertex])).ToArray())]
            : [.. ((PlanarProblem)problem).Operands.Select(shape =>
                shape.Rings.SelectMany(ring => ring.Zip(ring.Skip(1), (p, q) => new[] { p.Lifted, q.Lifted })).ToArray())];
        Point3[] points = [.. facets.SelectMany(operand => operand).SelectMany(facet => facet).Select(point => point.Nearest)];
        double size = Enumerable.Range(0, 3).Max(axis => points.Max(p => p[axis]) - points.Min(p => p[axis]));
        ContactOracle oracle = new(Rational.One.ScaleB(2 * (Math.ILogB(size) - 16)));
        var found = ContactKinds.None;
        var others = Cells(facets[1]);
        foreach (var a in Cells(facets[0]))
        {
            foreach (var b in others) found |= oracle.Onto(a, b) | oracle.Onto(b, a) | (problem is SolidProblem ? oracle.Across(a, b) : 0);
        }

        return found;
    }

    private static Exact3[][] Cells(ExactPoint[][] facets) => [.. facets
        .SelectMany(facet => Enumerable.Range(1, (1 << facet.Length) - 1).Select(mask => facet.Where((_, at) => ((mask >> at) & 1) == 1).ToArray()))
        .DistinctBy(cell => string.Join(' ', cell.Select(point => point.ToString()).Order(StringComparer.Ordinal)))
        .Select(cell => Array.ConvertAll(cell, Exact3.Of))];

    /// <summary>The weights of the cell's corners at the nearest point of its line or plane, and the squared distance from there.</summary>
    private static (Exact3 Weights, Rational Distance) Foot(Exact3 point, params Exact3[] cell)
    {
        Exact3 w = point - cell[0], u = cell[1 % cell.Length] - cell[0], v = cell[^1] - cell[0];
        var (s, t) = cell.Length switch { 1 => (0, 0), 2 => (w.Dot(u) / u.Dot(u), 0), _ => LeastSquares(u, v, w)!.Value };
        return (new(1 - s - t, s, t), (w - (u * s) - (v * t)).SquaredLength);
    }

    private static (Rational S, Rational T)? LeastSquares(Exact3 u, Exact3 v, Exact3 w) => (u.Dot(u) * v.Dot(v)) - (u.Dot(v) * u.Dot(v)) is { Sign: not 0 } gram
        ? (((w.Dot(u) * v.Dot(v)) - (w.Dot(v) * u.Dot(v))) / gram, ((w.Dot(v) * u.Dot(u)) - (w.Dot(u) * u.Dot(v))) / gram)
        : null;

    private static Exact3[] Clipped(Exact3[] shadow, int axis) => [.. shadow.SelectMany((p, at) =>
    {
        Exact3 q = shadow[(at + 1) % shadow.Length];
        Exact3[] crossing = p[axis].Sign * q[axis].Sign < 0 ? [p + ((q - p) * (p[axis] / (p[axis] - q[axis])))] : [];
        return p[axis].Sign >= 0 ? [p, .. crossing] : crossing;
    })];

    private static ContactKinds Named(string name, bool isExact) => Enum.Parse<ContactKinds>(isExact ? name : $"Near{name}");

    private ContactKinds Onto(Exact3[] guest, Exact3[] host)
    {
        if (guest.Length > host.Length || guest.Any(corner => Foot(corner, host).Distance > reachSquared)) return 0;
        var feet = Array.ConvertAll(guest, corner => Foot(corner, host));
        Exact3[] shadow = [.. Enumerable.Range(0, 3).Aggregate(Array.ConvertAll(feet, foot => foot.Weights), Clipped).Distinct()];
        if (shadow.Length < guest.Length || (guest.Length == 3 && shadow.All(p => (shadow[1] - shadow[0]).Cross(p - shadow[0]).IsZero))) return 0;
        if (Enumerable.Range(0, host.Length).Any(axis => shadow.All(p => p[axis].Sign == 0))) return 0;

        bool isExact = feet.All(foot => foot.Distance.Sign == 0);
        if (!isExact && guest.Length == 1 && host.Length > 1 && host.Any(left => IsNear(guest[0], [.. host.Except([left])]))) return 0;
        string[][] names = [["VertexVertex", "VertexEdge", "VertexFace"], ["Collinear", "EdgeInFace"], ["Coplanar"]];
        return Named(names[guest.Length - 1][host.Length - guest.Length], isExact);
    }

    private ContactKinds Across(Exact3[] a, Exact3[] b)
    {
        if (a.Length != 2 || b.Length != 2 || LeastSquares(a[1] - a[0], b[0] - b[1], b[0] - a[0]) is not var (s, t)) return 0;
        if (s <= 0 || s >= 1 || t <= 0 || t >= 1) return 0;
        Rational distance = (a[0] + ((a[1] - a[0]) * s) - b[0] - ((b[1] - b[0]) * t)).SquaredLength;
        return distance.Sign > 0 && (distance > reachSquared || a.Any(end => IsNear(end, b)) || b.Any(end => IsNear(end, a)))
            ? 0
            : Named("EdgeEdge", distance.Sign == 0);
    }

    private bool IsNear(Exact3 point, Exact3[] cell) => Foot(point, cell).Distance <= reachSquared;
}
