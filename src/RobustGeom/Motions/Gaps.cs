using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Motions;

/// <summary>The nearest points of segments, which may be single points.</summary>
internal static class Gaps
{
    public static RationalVector2 Nearest((ExactPoint2 From, ExactPoint2 To) edge, ExactPoint2 point)
    {
        RationalVector2 from = RationalVector2.Of(edge.From), along = RationalVector2.Of(edge.To) - from;
        Rational share = (RationalVector2.Of(point) - from).Dot(along);
        return share.Sign <= 0 ? from : share >= along.SquaredLength ? from + along : from + (along * (share / along.SquaredLength));
    }

    public static (RationalVector2 First, RationalVector2 Second) Between((ExactPoint2 From, ExactPoint2 To) a, (ExactPoint2 From, ExactPoint2 To) b)
    {
        ExactPoint2? common = a.From == b.From || a.From == b.To ? a.From : a.To == b.From || a.To == b.To ? a.To
            : Straddles(a, b) && Straddles(b, a) ? new(Constructions.LineAndLine(2, a.From.Lifted, a.To.Lifted, b.From.Lifted, b.To.Lifted)) : null;
        if (common is { } point) return (RationalVector2.Of(point), RationalVector2.Of(point));
        (RationalVector2 First, RationalVector2 Second)[] pairs =
        [
            (RationalVector2.Of(a.From), Nearest(b, a.From)), (RationalVector2.Of(a.To), Nearest(b, a.To)),
            (Nearest(a, b.From), RationalVector2.Of(b.From)), (Nearest(a, b.To), RationalVector2.Of(b.To)),
        ];
        return pairs.MinBy(pair => (pair.First - pair.Second).SquaredLength);
    }

    private static bool Straddles((ExactPoint2 From, ExactPoint2 To) line, (ExactPoint2 From, ExactPoint2 To) edge) =>
        (int)Orientation.Of(line.From, line.To, edge.From) * (int)Orientation.Of(line.From, line.To, edge.To) < 0;
}
