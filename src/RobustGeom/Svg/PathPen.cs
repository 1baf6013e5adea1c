using RobustGeom.CurvedShapes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Svg;

/// <summary>Draws contours as SVG fills them: each is closed, by a segment if need be.</summary>
internal sealed class PathPen
{
    private const int CenterBits = 64;

    private readonly List<PathPiece[]> contours = [];
    private readonly List<PathPiece> pieces = [];
    private RationalVector2 start;

    public RationalVector2 At { get; private set; }

    public void Move(RationalVector2 to)
    {
        Close();
        At = start = to;
    }

    /// <summary>A segment or a Bézier curve, from its control points after the first.</summary>
    public void Draw(params RationalVector2[] controls) => Add(controls, isArc: false);

    /// <summary>
    /// The arc of SVG's implementation notes. Its centre is the middle of the chord plus a square root times a rational vector.
    /// An irrational root is rounded, and both radii then stretch alike so that the arc still passes through both ends.
    /// </summary>
    public void Arc(RationalVector2 radii, Rational degrees, bool isLarge, bool sweeps, RationalVector2 to)
    {
        if (to == At) return;
        if (radii.X.Sign == 0 || radii.Y.Sign == 0)
        {
            Draw(to);
            return;
        }

        // In the frame of these two axes, about the middle of the chord, the ellipse is a unit circle.
        var turn = SvgTransforms.Rotation(degrees);
        RationalVector2 first = new RationalVector2(turn.A, turn.D) * Rational.Abs(radii.X), second = new RationalVector2(turn.B, turn.E) * Rational.Abs(radii.Y);
        RationalVector2 middle = (At + to) * new Rational(1, 2), half = new((At - middle).Dot(first) / first.SquaredLength, (At - middle).Dot(second) / second.SquaredLength);
        Rational root = half.SquaredLength >= 1 ? 0 : SquareRoots.Of((1 / half.SquaredLength) - 1, CenterBits, roundsUp: false);
        RationalVector2 center = new RationalVector2(half.Y, -half.X) * (isLarge != sweeps ? root : -root), spoke = half - center;
        Add([Placed(center), Placed(center + (new RationalVector2(-spoke.Y, spoke.X) * (sweeps ? 1 : -1))), to], isArc: true);

        RationalVector2 Placed(RationalVector2 point) => middle + (first * point.X) + (second * point.Y);
    }

    public void Close()
    {
        Draw(start);
        if (pieces.Count > 0) contours.Add([.. pieces]);
        pieces.Clear();
    }

    public PathPiece[][] Finish()
    {
        Close();
        return [.. contours];
    }

    private void Add(RationalVector2[] points, bool isArc)
    {
        if (Array.Exists(points, point => point != At)) pieces.Add(new([At.ToPoint(), .. points.Select(point => point.ToPoint())], isArc));
        At = points[^1];
    }
}
