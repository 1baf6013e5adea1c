using System.Diagnostics.CodeAnalysis;
using RobustGeom.Algebra;
using RobustGeom.Arrangements;
using RobustGeom.Sweep;

namespace RobustGeom.Motions;

/// <summary>The graph of a trinomial over a closed range, which may be one point. It is a squared distance, so Wein's hyperbolic arc.</summary>
internal sealed record ParabolicArc(Trinomial Height, Constructible From, Constructible To, int Source = 0)
{
    public RealVector2 Start => field ??= new(From, Height.At(From));

    public RealVector2 End => field ??= ReferenceEquals(From, To) ? Start : new(To, Height.At(To));

    public ParabolicArc Part(Constructible from, Constructible to) => new(Height, from, to, Source);
}

/// <summary>Lower envelopes of parabolic arcs.</summary>
internal sealed class ParabolaEnvelope : ISweepGeometry<RealVector2, ParabolicArc>
{
    /// <summary>The parts of arcs that are lowest, from left to right. An arc that is lowest at one place alone gives a point.</summary>
    public static List<ParabolicArc> Of(IReadOnlyList<ParabolicArc> arcs, CancellationToken cancellation)
    {
        var breaks = EnvelopeDiagram<RealVector2, ParabolicArc>.Of(new ParabolaEnvelope(), arcs, isUpper: false, cancellation);
        List<ParabolicArc> parts = [];
        int last = -1;
        foreach (var (index, (point, at, after)) in breaks.Index())
        {
            if (!at.Contains(last) && !(after.Length > 0 && at.Contains(after[0]))) parts.Add(arcs[last = at[0]].Part(point.X, point.X));
            if (after.Length == 0) last = -1;
            else if (after.Contains(last)) parts[^1] = parts[^1].Part(parts[^1].From, breaks[index + 1].Point.X);
            else parts.Add(arcs[last = after[0]].Part(point.X, breaks[index + 1].Point.X));
        }

        return parts;
    }

    public RealVector2 Start(ParabolicArc curve) => curve.Start;

    public RealVector2 End(ParabolicArc curve) => curve.End;

    public int Compare(RealVector2 a, RealVector2 b) => RealVector2.Compare(a, b);

    public int Side(ParabolicArc curve, RealVector2 point) => Constructible.Compare(point.Y, curve.Height.At(point.X));

    public int CompareAfter(ParabolicArc a, ParabolicArc b, RealVector2 point) =>
        (a.Height - b.Height) is var gap && gap.SlopeAt(point.X).Sign is var slope and not 0 ? slope : gap.A.Sign;

    public bool TryMeet(ParabolicArc lower, ParabolicArc upper, RealVector2 after, [MaybeNullWhen(false)] out RealVector2 meeting)
    {
        meeting = (lower.Height - upper.Height).Roots().Select(x => new RealVector2(x, lower.Height.At(x)))
            .FirstOrDefault(point => point.X < lower.To && point.X < upper.To && Compare(point, after) > 0);
        return meeting is not null;
    }
}
