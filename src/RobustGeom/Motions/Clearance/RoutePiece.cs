using RobustGeom.Points;

namespace RobustGeom.Motions.Clearance;

internal enum PieceKind { Segment, CounterClockwise, Clockwise, Voronoi }

/// <summary>An edge of the visibility-Voronoi diagram, rounded to doubles.</summary>
/// <param name="Kind">Only a Voronoi arc has less than the full clearance.</param>
/// <param name="From">One end.</param>
/// <param name="Control">The centre of a circular arc, the middle control point of a Voronoi arc as a quadratic Bézier curve, or a segment's middle.</param>
/// <param name="To">The other end.</param>
/// <param name="Length">Its length.</param>
/// <param name="WeightedLength">That of the corridor along it whose greatest width is the clearance.</param>
internal sealed record RoutePiece(PieceKind Kind, Point2 From, Point2 Control, Point2 To, double Length, double WeightedLength)
{
    public bool IsCircular => Kind is PieceKind.Clockwise or PieceKind.CounterClockwise;

    public RoutePiece Reversed() => this with { From = To, To = From, Kind = !IsCircular ? Kind : Kind == PieceKind.Clockwise ? PieceKind.CounterClockwise : PieceKind.Clockwise };

    /// <summary>The point at a parameter from 0 to 1.</summary>
    public Point2 At(double t)
    {
        double x = From.X - Control.X, y = From.Y - Control.Y, radius = double.Hypot(x, y);
        if (!IsCircular) return new(Control.X + ((1 - t) * (1 - t) * x) + (t * t * (To.X - Control.X)), Control.Y + ((1 - t) * (1 - t) * y) + (t * t * (To.Y - Control.Y)));
        var (sine, cosine) = Math.SinCos(radius == 0 ? 0 : t * Length / radius * (Kind == PieceKind.Clockwise ? -1 : 1));
        return new(Control.X + (x * cosine) - (y * sine), Control.Y + (x * sine) + (y * cosine));
    }
}
