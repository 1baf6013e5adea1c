using RobustGeom.Algebra;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Machining;

/// <summary>
/// Triangles as a translating tool sees them. A point goes to its height along the axis, times the length of the axis's vector, and its squared
/// distance from the axis, so a segment becomes a parabolic arc with rational coefficients. A triangle sweeps a prism, whose nearest points
/// at each height lie on an edge, on a face's segment of nearest points, or on the axis.
/// </summary>
internal sealed class Silhouette
{
    private readonly RealVector3 tip, axis, travel;
    private readonly Constructible squaredScale;
    private readonly bool moves;
    private readonly Dictionary<ExactPoint, Spot[]> spots = [];
    private readonly HashSet<(int, int)> drawn = [];

    public Silhouette(ToolMove translation)
    {
        (tip, axis, moves) = (RealVector3.Of(translation.From.Tip), RealVector3.Of(translation.From.Axis), translation.From.Tip != translation.To.Tip);
        travel = RealVector3.Of(translation.To.Tip) - tip;
        squaredScale = axis.Dot(axis);
        Scale = squaredScale.Sqrt();
    }

    /// <summary>What heights are multiplied by.</summary>
    public Constructible Scale { get; }

    public List<ParabolicArc> Arcs { get; } = [];

    /// <summary>Whether intervals alone show that a triangle stays clear of the cylinders, each given by its heights and radius.</summary>
    public bool Misses(ExactPoint[] triangle, (Interval Heights, double Radius)[] cylinders)
    {
        Spot[] corners = [.. triangle.SelectMany(SpotsOf)];
        Interval heights = corners.Select(corner => corner.Height.Bounds).Aggregate(Interval.Hull) / Scale.Bounds;
        double radius = cylinders.Where(cylinder => cylinder.Heights.Meets(heights)).Select(cylinder => cylinder.Radius).DefaultIfEmpty(-1).Max();
        RealVector3 sum = corners.Select(corner => corner.Place).Aggregate((a, b) => a + b), across = travel.Cross(axis);
        return radius < 0 || IsBeyond((sum * squaredScale) - (axis * sum.Dot(axis))) || (moves && (IsBeyond(across) || IsBeyond(across * -1)));

        bool IsBeyond(RealVector3 outwards) => (outwards.Dot(outwards).Bounds.Sqrt() * new Interval(radius, radius)).High is var limit
            && Array.TrueForAll(corners, corner => corner.Place.Dot(outwards).Bounds.Low > limit);
    }

    public void Add(ExactPoint[] triangle, int source)
    {
        Spot[][] at = Array.ConvertAll(triangle, SpotsOf);
        List<Spot[]> faces = [[at[0][0], at[1][0], at[2][0]]];
        if (moves) faces.Add([at[0][1], at[1][1], at[2][1]]);
        if (moves) faces.AddRange(at.Select((a, i) => new[] { a[0], at[(i + 1) % 3][0], at[(i + 1) % 3][1], a[1] }));
        List<Constructible> piercings = [];
        foreach (Spot[] face in faces)
        {
            (Spot From, Spot To)[] sides = [.. face.Select((from, i) => (from, face[(i + 1) % face.Length]))];
            foreach (var (from, to) in sides.Where(side => drawn.Add((Math.Min(side.From.Number, side.To.Number), Math.Max(side.From.Number, side.To.Number)))))
            {
                Arcs.Add(Arc(from, to, source));
            }

            RealVector3 normal = (face[1].Place - face[0].Place).Cross(face[2].Place - face[0].Place);
            if (NearestPoints(sides, normal.Cross(axis)) is [var first, var second]) Arcs.Add(Arc(first, second, source));
            if (normal.Dot(axis) is { Sign: not 0 and int facing } slant && Array.TrueForAll(sides, side => side.From.Place.Cross(side.To.Place).Dot(axis).Sign != -facing))
            {
                piercings.Add(squaredScale * normal.Dot(face[0].Place) / slant);
            }
        }

        if (piercings.Count > 0) Arcs.Add(new((Constructible)0, piercings.Aggregate(Constructible.Min), piercings.Aggregate(Constructible.Max), source));
    }

    /// <summary>Where the plane of the axis and a face's normal cuts through the face, if it does.</summary>
    private List<Spot> NearestPoints((Spot From, Spot To)[] sides, RealVector3 across)
    {
        Constructible[] offsets = Array.ConvertAll(sides, side => side.From.Place.Dot(across));
        int[] signs = Array.ConvertAll(offsets, offset => offset.Sign);
        List<Spot> ends = [];
        foreach (var (i, (from, to)) in (signs.Contains(1) && signs.Contains(-1) ? sides : []).Index())
        {
            int next = (i + 1) % sides.Length;
            if (signs[i] == 0) ends.Add(from);
            else if (signs[i] == -signs[next]) ends.Add(SpotAt(from.Place + ((to.Place - from.Place) * (offsets[i] / (offsets[i] - offsets[next]))), -1));
        }

        return ends;
    }

    private ParabolicArc Arc(Spot from, Spot to, int source)
    {
        int order = Constructible.Compare(from.Height, to.Height);
        if (order > 0) (from, to) = (to, from);
        RealVector3 step = to.Place - from.Place;
        if (order == 0)
        {
            Trinomial level = SquaredDistance(from.Place, step);
            return new(level.At(level.LeastPlace(0, 1)), from.Height, from.Height, source);
        }

        step *= 1 / (to.Height - from.Height);
        return new(SquaredDistance(from.Place - (step * from.Height), step), from.Height, to.Height, source);
    }

    private Trinomial SquaredDistance(RealVector3 origin, RealVector3 step)
    {
        RealVector3 start = origin.Cross(axis), speed = step.Cross(axis);
        return new Trinomial(speed.Dot(speed), 2 * speed.Dot(start), start.Dot(start)) * (1 / squaredScale);
    }

    private Spot SpotAt(RealVector3 place, int number) => new(place, place.Dot(axis), number);

    /// <summary>Where a vertex is at the start, and at the end if that differs.</summary>
    private Spot[] SpotsOf(ExactPoint vertex)
    {
        if (spots.TryGetValue(vertex, out Spot[]? known)) return known;
        Spot start = SpotAt(RealVector3.Of(vertex) - tip, 2 * spots.Count);
        return spots[vertex] = moves ? [start, SpotAt(start.Place - travel, start.Number + 1)] : [start];
    }

    private sealed record Spot(RealVector3 Place, Constructible Height, int Number);
}
