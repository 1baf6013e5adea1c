using RobustGeom.Algebra;
using RobustGeom.Numbers;
using Span = (RobustGeom.Algebra.Constructible From, RobustGeom.Algebra.Constructible To);

namespace RobustGeom.Motions.Clearance;

/// <summary>
/// The points that are equally far from two sites, and nearer than the clearance: a line or a parabola. Its parameter is chosen so that
/// being nearer to a third feature is a matter of quadratic inequalities.
/// </summary>
internal sealed class Bisector
{
    private static readonly Rational Half = new(1, 2);

    private readonly Feature first, second;
    private readonly Trinomial x, y;
    private readonly Span whole;

    // The distance to the sites. It is a trinomial on a parabola, and its square is one on a line.
    private Trinomial? reach, squaredReach;

    // On a parabola, the focus's distance from the edge in lengths of the edge.
    private Constructible? focalHeight;

    private Bisector(Feature first, Feature second, RealVector2 origin, RealVector2 step, RealVector2? bend, Span whole) =>
        (this.first, this.second, x, y, this.whole) = (first, second, new(bend?.X ?? 0, step.X, origin.X), new(bend?.Y ?? 0, step.Y, origin.Y), whole);

    private bool IsParallel { get; init; }

    /// <summary>For sites that do not touch, with any vertex first. Null if nothing is near enough to both.</summary>
    public static Bisector? Of(Feature first, Feature second, Constructible clearance) =>
        second.IsVertex ? OfVertices(first, second, clearance) : first.IsVertex ? OfVertexAndEdge(first, second, clearance) : OfEdges(first, second, clearance);

    public RealVector2 At(Constructible t) => new(x.At(t), y.At(t));

    /// <summary>Whether an end of one of the <see cref="Arcs"/> has the full clearance.</summary>
    public bool IsChainPoint(Constructible t) => !IsParallel && (ReferenceEquals(t, whole.From) || ReferenceEquals(t, whole.To));

    /// <summary>The parts that are in the Voronoi diagram.</summary>
    public List<Span> Arcs(Scenery scenery)
    {
        List<Span> spans = [whole];
        foreach (Feature site in new[] { first, second })
        {
            Trinomial[] limits = site.IsVertex ? [.. site.Spokes.Select(spoke => Height(site.Origin, spoke))] : Slab(site);
            foreach (Trinomial limit in limits) spans = Split(spans, limit).Negative;
        }

        if (spans.Count == 0) return spans;
        foreach (Feature other in scenery.Near(At(spans[0].From), Control((spans[0].From, spans[^1].To)), At(spans[^1].To)))
        {
            if (!other.IsIncidentTo(first) && !other.IsIncidentTo(second)) spans = Without(spans, Nearer(other));
            if (spans.Count == 0) break;
        }

        return spans;
    }

    /// <summary>The middle control point of a part, as a quadratic Bézier curve.</summary>
    public RealVector2 Control(Span span) => At(span.From) + (new RealVector2(x.SlopeAt(span.From), y.SlopeAt(span.From)) * ((span.To - span.From) * Half));

    public (double Length, double Weighted) Measure(Span span, Constructible clearance)
    {
        if (focalHeight is { } height)
        {
            // With s along the edge, p the focus's distance from it and r² = s² + p², a step is r ds / p and the clearance is r² / 2p.
            Constructible run = (span.To - span.From) * second.Length, r0 = Radius(span.From), r1 = Radius(span.To);
            Rational integral = Corridor.ReciprocalIntegral(run, run, r0, r1);
            Rational length = ((((span.To * r1) - (span.From * r0)) / height).Approximate() + ((height * second.Length).Approximate() * integral)) / 2;
            return (length.ToDouble(), (2 * clearance.Approximate() * integral).ToDouble());

            Constructible Radius(Constructible t) => (t.Squared + height.Squared).Sqrt() * second.Length;
        }

        Constructible range = span.To - span.From, straight = new RealVector2(x.B, y.B).SquaredLength.Sqrt() * range;
        Rational weight = Corridor.ReciprocalIntegral(straight, squaredReach!.A.Sqrt() * range, squaredReach.At(span.From).Sqrt(), squaredReach.At(span.To).Sqrt());
        return (straight.ToDouble(), (clearance.Approximate() * weight).ToDouble());
    }

    private static Bisector? OfVertices(Feature first, Feature second, Constructible clearance)
    {
        RealVector2 between = second.Origin - first.Origin;
        Constructible square = between.SquaredLength;
        return Within((clearance.Squared / square) - (Half * Half)) is not { } whole ? null
            : new(first, second, (first.Origin + second.Origin) * Half, between.Left, null, whole) { squaredReach = new(square, 0, square / 4) };
    }

    private static Bisector? OfVertexAndEdge(Feature vertex, Feature edge, Constructible clearance)
    {
        RealVector2 normal = edge.Along.Left;
        Constructible height = normal.Dot(vertex.Origin - edge.Origin) / edge.SquaredLength;
        if (height.Sign <= 0 || Within((2 * height * clearance * edge.Length / edge.SquaredLength) - height.Squared) is not { } whole) return null;
        Constructible bend = 1 / (2 * height);
        return new(vertex, edge, vertex.Origin - (normal * (height * Half)), edge.Along, normal * bend, whole)
        {
            reach = new Trinomial(bend, 0, height * Half) * edge.Length,
            focalHeight = height,
        };
    }

    private static Bisector? OfEdges(Feature first, Feature second, Constructible clearance)
    {
        RealVector2 offset = second.Origin - first.Origin;
        Constructible turn = first.Along.Cross(second.Along);
        if (turn.Sign != 0)
        {
            RealVector2 apex = first.Origin + (first.Along * (offset.Cross(second.Along) / turn));
            return new(first, second, apex, ((second.Along * first.Length) - (first.Along * second.Length)) * (1 / turn), null, (0, clearance)) { squaredReach = new(1, 0, 0) };
        }

        Constructible height = first.Along.Cross(offset) / (2 * first.SquaredLength), square = height.Squared * first.SquaredLength;
        return first.Along.Dot(second.Along).Sign > 0 || height.Sign <= 0 || square >= clearance.Squared ? null
            : new(first, second, first.Origin + (first.Along.Left * height), first.Along, null, (0, 1)) { squaredReach = square, IsParallel = true };
    }

    private static Span? Within(Constructible square) => square.Sign > 0 && square.Sqrt() is var root ? (-root, root) : null;

    /// <summary>The parts where a trinomial is negative, and the others.</summary>
    private static (List<Span> Negative, List<Span> Others) Split(List<Span> spans, Trinomial trinomial)
    {
        (List<Span> Negative, List<Span> Others) parts = ([], []);
        if (spans.Count == 0) return parts;
        Constructible[] roots = trinomial.Roots();
        int leading = trinomial.A.Sign;
        if (leading != 0 && roots.Length == 1) roots = [];
        bool startsNegative = (leading != 0 ? leading : roots.Length > 0 ? -trinomial.B.Sign : trinomial.C.Sign) < 0;
        foreach (var (start, end) in spans)
        {
            var (from, isNegative) = (start, startsNegative);
            foreach (Constructible root in roots.TakeWhile(root => root < end))
            {
                if (root > from)
                {
                    (isNegative ? parts.Negative : parts.Others).Add((from, root));
                    from = root;
                }

                isNegative = !isNegative;
            }

            (isNegative ? parts.Negative : parts.Others).Add((from, end));
        }

        return parts;
    }

    /// <summary>Takes out where all the conditions are negative.</summary>
    private static List<Span> Without(List<Span> spans, IEnumerable<Trinomial> conditions)
    {
        List<Span> lost = spans, kept = [], joined = [];
        foreach (Trinomial condition in conditions)
        {
            (lost, List<Span> others) = Split(lost, condition);
            if (lost.Count == 0) return spans;
            kept.AddRange(others);
        }

        foreach (Span span in kept.OrderBy(span => span.From, Constructible.Order))
        {
            if (joined.Count > 0 && ReferenceEquals(joined[^1].To, span.From)) joined[^1] = (joined[^1].From, span.To);
            else joined.Add(span);
        }

        return joined;
    }

    private Trinomial Height(RealVector2 origin, RealVector2 direction) => ((x - origin.X) * direction.X) + ((y - origin.Y) * direction.Y);

    private Trinomial[] Slab(Feature edge) => [Height(edge.End, edge.Along), Height(edge.Origin, edge.Origin - edge.End)];

    private IEnumerable<Trinomial> Nearer(Feature other)
    {
        if (other.IsVertex)
        {
            yield return first.IsVertex
                ? Height((first.Origin + other.Origin) * Half, first.Origin - other.Origin)
                : Trinomial.SquareOf(x.B, x.C - other.Origin.X) + Trinomial.SquareOf(y.B, y.C - other.Origin.Y) - squaredReach!;
            yield break;
        }

        foreach (Trinomial limit in Slab(other)) yield return limit;
        Trinomial height = Height(other.Origin, other.Along.Left);
        yield return reach is null ? Trinomial.SquareOf(height.B, height.C) - (squaredReach! * other.SquaredLength) : height - (reach * other.Length);
        if (reach is not null) yield return (height + (reach * other.Length)) * -1;
    }
}
