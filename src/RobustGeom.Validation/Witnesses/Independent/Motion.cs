using RobustGeom.Points;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The checker's own account of the way between two poses, by quaternions in doubles and with a bound on their error.
/// It carries a point backwards, into the coordinates of the solid, where the point leaves a trail and the solid stands still.
/// </summary>
internal sealed class Motion(Pose from, Pose to)
{
    // 2^-44, against some twenty roundings of 2^-53 and as many underflows.
    private const double RelativeSlack = 1.0 / (1L << 44), LeastSlack = 512 * double.Epsilon;

    // Each is the unit axis times the angle in whole turns.
    private readonly Vec3 first = TurnOf(from), last = TurnOf(to);
    private readonly Vec3 start = from.Translation.Nearest, end = to.Translation.Nearest;

    public Pose From => from;

    public Pose To => to;

    /// <summary>Whether neither pose has an angle, so that a trail is a segment with exact ends.</summary>
    public bool IsPlain => from.Degrees.Sign == 0 && to.Degrees.Sign == 0;

    /// <summary>A path of one pose has one motion, which stands still.</summary>
    public static Motion[] Along(IReadOnlyList<Pose> path) => path.Count == 1 ? [new(path[0], path[0])] : [.. path.Skip(1).Select((pose, at) => new Motion(path[at], pose))];

    /// <summary>The place in the solid that is at the point, after a share of the way.</summary>
    public Vec3 Back(Vec3 point, double share) => Turned(point - Between(start, end, share), -Between(first, last, share));

    public Vec3 Forward(Vec3 place, double share) => Turned(place, Between(first, last, share)) + Between(start, end, share);

    /// <summary>More than the error of <see cref="Back"/>, with that of rounding the point.</summary>
    public double Slack(Vec3 point) => (RelativeSlack * (Size(point) + Size(start) + Size(end)) * (1 + (Math.Tau * (Size(first) + Size(last))))) + LeastSlack;

    /// <summary>Over a share h of the way, the trail stays within h² times this of its chord. It is an eighth of a bound on the second derivative.</summary>
    public double Bend(Vec3 point)
    {
        double angle = Math.Tau * (last - first).Length;
        return angle * ((angle * Math.Max(Size(point - start), Size(point - end))) + (2 * Size(end - start))) / 8;
    }

    // No less than the length, and with no square to overflow.
    private static double Size(Vec3 vector) => Math.Abs(vector.X) + Math.Abs(vector.Y) + Math.Abs(vector.Z);

    private static Vec3 Between(Vec3 a, Vec3 b, double share) => (a * (1 - share)) + (b * share);

    private static Vec3 TurnOf(Pose pose) => pose.Normalized() is { Degrees.Sign: > 0 } turned && (Vec3)turned.Axis.Nearest is var axis
        ? axis * (turned.Degrees.ToDouble() / 360 / axis.Length)
        : default;

    private static Vec3 Turned(Vec3 vector, Vec3 turn)
    {
        if (turn.Length < RelativeSlack / 1024) return vector;
        var (sine, scalar) = double.SinCosPi(turn.Length);
        Vec3 part = turn * (sine / turn.Length), twice = part.Cross(vector) * 2;
        return vector + (twice * scalar) + part.Cross(twice);
    }
}
