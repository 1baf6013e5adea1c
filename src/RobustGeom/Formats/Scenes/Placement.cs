using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.Scenes;

/// <summary>An affine map, composed and applied exactly. Rounding here could bend a flat face or close a thin gap, and a valid file would be accused.</summary>
internal sealed class Placement
{
    // The images of the x, y and z axes, and then that of the origin, each as three packed numbers.
    private readonly ulong[] words;
    private readonly int[] starts = new int[12];

    private Placement(ReadOnlySpan<DyadicVector> columns)
    {
        int length = 0, highest = 0, lowest = 0;
        for (int at = 0; at < starts.Length; at++)
        {
            Dyadic entry = columns[at / 3][at % 3];
            (starts[at], length) = (length, length + entry.PackedLength);
            if (entry.Sign != 0) (highest, lowest) = (Math.Max(highest, entry.Estimate().Scale), Math.Min(lowest, entry.Exponent));
        }

        words = new ulong[length];
        for (int at = 0; at < starts.Length; at++) columns[at / 3][at % 3].Pack(words, starts[at]);
        Bits = highest - lowest;
    }

    public static Placement Identity { get; } = new([DyadicVector.Of(new(1, 0, 0)), DyadicVector.Of(new(0, 1, 0)), DyadicVector.Of(new(0, 0, 1)), default]);

    public bool Mirrors { get; private init; }

    /// <summary>About how much longer it makes a coordinate.</summary>
    public int Bits { get; }

    /// <summary>From twelve finite numbers, in the order of a 3MF transform.</summary>
    public static Placement Of(double[] numbers)
    {
        if (numbers is [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]) return Identity;
        using var scope = Scratch.Open();
        DyadicVector[] columns = [.. numbers.Chunk(3).Select(column => new DyadicVector(column[0], column[1], column[2]))];
        return new(columns) { Mirrors = columns[0].Cross(columns[1]).Dot(columns[2]).Sign < 0 };
    }

    /// <summary>The image of a point of doubles. One that is not finite stays as it is.</summary>
    public ExactPoint Apply(in ExactPoint point)
    {
        if (this == Identity || !point.IsFinite) return point;
        using var scope = Scratch.Open();
        return ExactPoint.FromHomogeneous(Linear(DyadicVector.Of(point.Nearest)) + Column(3), Dyadic.One, isReduced: true);
    }

    /// <summary>The map that does <paramref name="inner"/> first, and then this.</summary>
    public Placement After(Placement inner)
    {
        if (this == Identity || inner == Identity) return this == Identity ? inner : this;
        using var scope = Scratch.Open();
        return new([Linear(inner.Column(0)), Linear(inner.Column(1)), Linear(inner.Column(2)), Linear(inner.Column(3)) + Column(3)])
        {
            Mirrors = Mirrors != inner.Mirrors,
        };
    }

    private DyadicVector Column(int index) =>
        new(Dyadic.Unpack(words, starts[3 * index]), Dyadic.Unpack(words, starts[(3 * index) + 1]), Dyadic.Unpack(words, starts[(3 * index) + 2]));

    private DyadicVector Linear(in DyadicVector v) => (Column(0) * v.X) + (Column(1) * v.Y) + (Column(2) * v.Z);
}
