using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Checking.Sums;

/// <summary>The points within a reach of some segments, known by exact distances alone.</summary>
internal sealed class Surroundings
{
    private readonly Segment[] segments;
    private readonly BoxTree tree;
    private readonly Rational reach;
    private readonly CancellationToken cancellation;

    public Surroundings((ExactPoint2 From, ExactPoint2 To)[] edges, Rational reach, CancellationToken cancellation)
    {
        (segments, this.reach, this.cancellation) = (Array.ConvertAll(edges, edge => new Segment(edge.From, edge.To)), reach, cancellation);
        tree = new(edges.Length, i => Box.Nothing.Including(edges[i].From.Lifted.Rounded).Including(edges[i].To.Lifted.Rounded), cancellation);
    }

    public bool Holds(RationalVector point) => Near(point, point).Any(segment => segment.SquaredDistance(point) <= reach * reach);

    /// <summary>A point of an edge that is strictly within reach, if there is one.</summary>
    public RationalVector? Intrusion(ExactPoint2 from, ExactPoint2 to)
    {
        Segment edge = new(from, to);
        foreach (Segment segment in Near(edge.A, edge.B))
        {
            if (segment.Crosses(edge)) return RationalVector.Of(Constructions.LineAndLine(2, from.Lifted, to.Lifted, segment.From.Lifted, segment.To.Lifted));
            foreach (RationalVector point in (RationalVector[])[edge.A, edge.B, edge.Nearest(segment.A), edge.Nearest(segment.B)])
            {
                if (segment.SquaredDistance(point) < reach * reach) return point;
            }
        }

        return null;
    }

    /// <summary>
    /// A point of a convex polygon that is out of reach. One is found if any is out by more than the slack. The surroundings of one segment are
    /// convex, so corners decide for a piece; tangents cut off what sticks out, and that segment is of no more use to what they cut off.
    /// </summary>
    public RationalVector? Stray(RationalVector[] polygon, Rational slack)
    {
        Rational loose = (reach + slack) * (reach + slack);
        int bits = Math.Max(0, SquareRoots.Log2(reach / slack)) + 4;
        for (Stack<RationalVector[]> pieces = new([polygon]); pieces.TryPop(out RationalVector[]? piece);)
        {
            RationalVector centre = RationalVector.Mean(piece);
            Segment[] holders = [.. Near(centre, centre).Select(segment => (Segment: segment, Distance: segment.SquaredDistance(centre)))
                .Where(one => one.Distance <= reach * reach).OrderBy(one => one.Distance).Select(one => one.Segment)];
            if (holders.Length == 0) return centre;
            while (!holders.Any(segment => piece.All(corner => segment.SquaredDistance(corner) <= loose)))
            {
                Segment nearest = holders[0];
                RationalVector far = piece.MaxBy(nearest.SquaredDistance), foot = nearest.Nearest(far), along = nearest.B - nearest.A;
                if (!Holds(far)) return far;
                RationalVector across = new(-along.Y, along.X, 0);
                var (origin, normal) = Tangent(nearest, foot == nearest.A || foot == nearest.B ? Shortened(far - foot, bits) : across * across.Dot(far - foot).Sign, bits);
                if (normal.Dot(far - origin).Sign <= 0) (origin, normal) = Tangent(nearest, far - foot, bits);
                pieces.Push(RationalVector.Clip(piece, origin, normal));
                piece = RationalVector.Clip(piece, origin, normal * -1);
            }
        }

        return null;
    }

    /// <summary>Nearly the same direction in few digits, or each cut would lengthen the numbers of the next.</summary>
    private static RationalVector Shortened(RationalVector direction, int bits)
    {
        int shift = bits + 8 - (SquareRoots.Log2(direction.Dot(direction)) / 2);
        return new(SquareRoots.Truncated(direction.X, shift), SquareRoots.Truncated(direction.Y, shift), 0);
    }

    /// <summary>A line with all the surroundings of a segment just behind it.</summary>
    private (RationalVector Origin, RationalVector Normal) Tangent(Segment segment, RationalVector normal, int bits) =>
        ((normal.Dot(segment.B - segment.A).Sign > 0 ? segment.B : segment.A) + (normal * SquareRoots.Of(reach * reach / normal.Dot(normal), bits, roundsUp: true)), normal);

    private IEnumerable<Segment> Near(RationalVector a, RationalVector b)
    {
        cancellation.ThrowIfCancellationRequested();
        RationalVector margin = new(reach, reach, 0);
        List<int> found = [];
        tree.Search(new[] { a - margin, a + margin, b - margin, b + margin }.Aggregate(Box.Nothing, (box, p) => box.Including(new(p.X.ToDouble(), p.Y.ToDouble(), 0))), found);
        return found.Select(index => segments[index]);
    }

    private sealed record Segment(ExactPoint2 From, ExactPoint2 To)
    {
        public RationalVector A { get; } = RationalVector.Of(From.Lifted);

        public RationalVector B { get; } = RationalVector.Of(To.Lifted);

        public RationalVector Nearest(RationalVector point)
        {
            RationalVector along = B - A;
            Rational share = along.Dot(point - A), whole = along.Dot(along);
            return share.Sign <= 0 ? A : share >= whole ? B : A + (along * (share / whole));
        }

        public Rational SquaredDistance(RationalVector point)
        {
            RationalVector gap = point - Nearest(point);
            return gap.Dot(gap);
        }

        public bool Crosses(Segment other) => Parts(other) && other.Parts(this);

        private bool Parts(Segment other) => (int)Orientation.Of(From, To, other.From) * (int)Orientation.Of(From, To, other.To) < 0;
    }
}
