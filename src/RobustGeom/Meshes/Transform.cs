using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Meshes;

/// <summary>An invertible affine map with rational entries, so that flat faces stay flat and faces that coincide still do.</summary>
internal sealed class Transform
{
    // Three rows of four: the linear part, and then the shift.
    private readonly Rational[] entries;
    private readonly bool mirrors;

    private Transform(Func<int, int, Rational> entry, bool mirrors) =>
        (entries, this.mirrors) = ([.. Enumerable.Range(0, 12).Select(at => entry(at / 4, at % 4))], mirrors);

    public static Transform Identity { get; } = Scaling([1, 1, 1]);

    public ReadOnlySpan<Rational> Entries => entries;

    private Rational this[int row, int column] => entries[(4 * row) + column];

    public static Transform Translation(Rational[] offset) => new((row, column) => column == 3 ? offset[row] : Identity[row, column], false);

    /// <summary>By a nonzero factor on each axis.</summary>
    public static Transform Scaling(Rational[] factors) => new((row, column) => row == column ? factors[row] : 0, factors.Count(factor => factor.Sign < 0) % 2 == 1);

    /// <summary>In the plane through the origin with this nonzero normal.</summary>
    public static Transform Mirror(Rational[] normal) =>
        new((row, column) => column == 3 ? 0 : Identity[row, column] - (2 * normal[row] * normal[column] / Square(normal)), true);

    /// <summary>
    /// Counter-clockwise about a nonzero axis through the origin. It is always a true rotation about that very axis, made from a rational
    /// quaternion. The angle is exact whenever the matrix is rational, and otherwise as near as doubles give it.
    /// </summary>
    public static Transform Rotation(Rational[] axis, Rational degrees)
    {
        Rational turns = ShortestTurns(degrees);
        if (turns.Sign == 0) return Identity;

        Rational longest = axis.Max(Rational.Abs);
        Rational[] vector = Array.ConvertAll(axis, part => part / longest * turns.Sign);
        Rational scalar = ExactScalar(Square(vector), Rational.Abs(turns)) ?? Approximate(ref vector, Rational.Abs(turns).ToDouble());
        Rational norm = (scalar * scalar) + Square(vector);
        return new(Entry, false);

        Rational Entry(int row, int column) => column == 3 ? 0 : ((2 * vector[row] * vector[column])
            + (row == column ? (2 * scalar * scalar) - norm : 2 * scalar * vector[3 - row - column] * (column == (row + 1) % 3 ? -1 : 1))) / norm;
    }

    /// <summary>Whether <see cref="Rotation"/> has the very angle.</summary>
    public static bool IsRationalRotation(Rational[] axis, Rational degrees) =>
        ShortestTurns(degrees) is var turns && (turns.Sign == 0 || ExactScalar(Square(axis), Rational.Abs(turns)) is not null);

    /// <summary>The map that does <paramref name="inner"/> first, and then this.</summary>
    public Transform After(Transform inner) =>
        new((row, column) => Linear(row, inner[0, column], inner[1, column], inner[2, column]) + (column == 3 ? this[row, 3] : 0), mirrors != inner.mirrors);

    /// <summary>The image of a solid, which still faces outwards. A vertex that is not finite stays as it is.</summary>
    public Mesh Apply(Mesh solid, CancellationToken cancellation)
    {
        if (entries.SequenceEqual(Identity.entries)) return solid;
        var points = new ExactPoint[solid.Points.Length];
        Work.InBatches(points.Length, 256, (start, end) =>
        {
            for (int at = start; at < end; at++) points[at] = solid.Points[at].IsFinite ? Image(solid.Points[at]) : solid.Points[at];
        }, cancellation);

        // How a warped face is cut into triangles depends on the view, so that is settled before the move.
        Mesh moved = new(points, solid.Triangulated().Corners, null);
        return mirrors ? moved.Flipped() : moved;
    }

    private static Rational ShortestTurns(Rational degrees)
    {
        Rational turns = degrees / 360;
        turns -= turns.Numerator / turns.Denominator;
        return 2 * Rational.Abs(turns) > 1 ? turns - turns.Sign : turns;
    }

    private static Rational Square(Rational[] vector) => (vector[0] * vector[0]) + (vector[1] * vector[1]) + (vector[2] * vector[2]);

    // The scalar is |axis| cot(angle / 2). By Niven's theorem, only these angles have a rational cosine.
    private static Rational? ExactScalar(Rational axisSquared, Rational turns)
    {
        Rational? cotangentSquared = turns * 2 == 1 ? 0 : turns * 3 == 1 ? new Rational(1, 3) : turns * 4 == 1 ? 1 : turns * 6 == 1 ? 3 : (Rational?)null;
        if (cotangentSquared * axisSquared is not { } square) return null;
        Rational root = new(Root(square.Numerator), Root(square.Denominator));
        return root * root == square ? root : null;
    }

    private static Rational Approximate(ref Rational[] vector, double turns)
    {
        var (sine, cosine) = double.SinCosPi(turns);
        double scalar = cosine * Math.Sqrt(Square(vector).ToDouble());
        vector = Array.ConvertAll(vector, part => part * Rational.FromDouble(sine));
        return Rational.FromDouble(scalar);
    }

    /// <summary>The square root, rounded down.</summary>
    private static BigInteger Root(BigInteger value)
    {
        BigInteger root = BigInteger.One << (int)((value.GetBitLength() + 1) / 2);
        while (root * root > value) root = (root + (value / root)) / 2;
        return root;
    }

    private ExactPoint Image(in ExactPoint point)
    {
        var (x, y, z) = (point.X, point.Y, point.Z);
        return ExactPoint.FromRationals(Linear(0, x, y, z) + this[0, 3], Linear(1, x, y, z) + this[1, 3], Linear(2, x, y, z) + this[2, 3]);
    }

    private Rational Linear(int row, Rational x, Rational y, Rational z) => (this[row, 0] * x) + (this[row, 1] * y) + (this[row, 2] * z);
}
