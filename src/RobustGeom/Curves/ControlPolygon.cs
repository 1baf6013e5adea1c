using System.Runtime.Intrinsics;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>
/// The control points of a Bézier curve in doubles. Every piece is cut from the whole, so that one bound holds for the error of every
/// coordinate at any depth.
/// </summary>
internal sealed class ControlPolygon
{
    private readonly Vector128<double>[] points;

    /// <param name="points">Each the rounding of a point that is within <paramref name="error"/> of the true one.</param>
    /// <param name="error">In either coordinate.</param>
    public ControlPolygon(Vector128<double>[] points, double error)
    {
        this.points = points;
        foreach (var point in points) Size = Math.Max(Size, Binary64.Largest(point[0], point[1]));

        // A level of de Casteljau's scheme rounds three times and magnifies nothing. The rest pays for a product with a unit vector.
        Error = (1.01 * error) + (((4 * points.Length) + 6) * Binary64.UnitRoundoff * Size) + Binary64.UnderflowError;
    }

    public int Count => points.Length;

    /// <summary>The largest magnitude of a coordinate.</summary>
    public double Size { get; }

    public double Error { get; }

    /// <summary>The derivative, divided by the degree.</summary>
    public ControlPolygon Differences(double error) => new([.. points.Skip(1).Select((point, i) => point - points[i])], 2 * error);

    /// <summary>The point at a parameter from 0 to 1.</summary>
    public Vector128<double> At(double t)
    {
        Span<Vector128<double>> work = stackalloc Vector128<double>[Count];
        points.CopyTo(work);
        return Collapse(work, t);
    }

    /// <summary>The control points between two parameters from 0 to 1, as values of the blossom.</summary>
    public void Cut(double from, double to, Span<Vector128<double>> piece)
    {
        Span<Vector128<double>> level = stackalloc Vector128<double>[Count];
        points.CopyTo(level);
        for (int last = Count - 1; last >= 0; last--)
        {
            level[..(last + 1)].CopyTo(piece);
            piece[last] = Collapse(piece[..(last + 1)], to);
            Step(level[..(last + 1)], from);
        }
    }

    /// <summary>Bounds on the curve between two parameters.</summary>
    public (Interval X, Interval Y) Box(double from, double to)
    {
        Span<Vector128<double>> piece = stackalloc Vector128<double>[Count];
        Cut(from, to, piece);
        return (Along(piece, Vector128.Create(1.0, 0.0)), Along(piece, Vector128.Create(0.0, 1.0)));
    }

    /// <summary>Bounds on the products of some of a piece's points with a vector whose two magnitudes add up to 1.</summary>
    public Interval Along(ReadOnlySpan<Vector128<double>> piece, Vector128<double> direction)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (var point in piece)
        {
            double product = Vector128.Dot(point, direction);
            (low, high) = (Math.Min(low, product), Math.Max(high, product));
        }

        return Size < 1e150 ? new(low - Error, high + Error) : Interval.Whole;
    }

    /// <summary>The sign of a piece's products with such a vector, or 0 if that is not certain. Products known to be zero at the whole's ends are left out.</summary>
    public int SignAlong(double from, double to, Vector128<double> direction, int zerosFirst, int zerosLast)
    {
        Span<Vector128<double>> piece = stackalloc Vector128<double>[Count];
        Cut(from, to, piece);
        int first = from == 0 ? zerosFirst : 0, end = to == 1 ? Count - zerosLast : Count;
        return first < end ? Along(piece[first..end], direction).Sign ?? 0 : 0;
    }

    private static Vector128<double> Collapse(Span<Vector128<double>> work, double t)
    {
        for (int count = work.Length; count > 1; count--) Step(work[..count], t);
        return work[0];
    }

    private static void Step(Span<Vector128<double>> work, double t)
    {
        for (int i = 0; i + 1 < work.Length; i++) work[i] = (work[i] * (1 - t)) + (work[i + 1] * t);
    }
}
