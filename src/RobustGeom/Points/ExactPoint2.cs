using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>
/// A point of the plane with rational coordinates, y up. One that doubles can hold costs no more than its doubles.
/// It can also carry NaN or infinity, so that a validator can hold a broken shape; such a point has no exact coordinates.
/// </summary>
public readonly struct ExactPoint2 : IEquatable<ExactPoint2>
{
    /// <summary>The same point at z = 0, which is how it meets the predicates, the box tree and the triangulation.</summary>
    internal readonly ExactPoint Lifted;

    /// <summary>The point with exactly these coordinates. Negative zero becomes zero.</summary>
    public ExactPoint2(double x, double y) => Lifted = new(x, y, 0);

    /// <summary>For a point at z = 0.</summary>
    internal ExactPoint2(in ExactPoint lifted) => Lifted = lifted;

    /// <summary>The nearest double to each coordinate.</summary>
    public Point2 Nearest => new(Lifted.Rounded.X, Lifted.Rounded.Y);

    /// <summary>Whether <see cref="Nearest"/> is the point itself.</summary>
    public bool IsDouble => Lifted.IsDouble;

    /// <summary>False when a coordinate is NaN or infinite.</summary>
    public bool IsFinite => Lifted.IsFinite;

    /// <summary>The exact x coordinate of a finite point.</summary>
    public Rational X => Lifted.X;

    /// <summary>The exact y coordinate of a finite point.</summary>
    public Rational Y => Lifted.Y;

    /// <summary>The same point.</summary>
    public static implicit operator ExactPoint2(Point2 point) => new(point.X, point.Y);

    /// <summary>Compares exactly.</summary>
    public static bool operator ==(in ExactPoint2 left, in ExactPoint2 right) => left.Lifted == right.Lifted;

    /// <summary>Compares exactly.</summary>
    public static bool operator !=(in ExactPoint2 left, in ExactPoint2 right) => left.Lifted != right.Lifted;

    /// <summary>The point with exactly these coordinates.</summary>
    public static ExactPoint2 FromRationals(Rational x, Rational y) => new(ExactPoint.FromRationals(x, y, 0));

    /// <inheritdoc cref="ExactPoint.Equals(ExactPoint)"/>
    public bool Equals(ExactPoint2 other) => Lifted.Equals(other.Lifted);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ExactPoint2 other && Equals(other);

    /// <inheritdoc cref="ExactPoint.GetHashCode"/>
    public override int GetHashCode() => Lifted.GetHashCode();

    /// <summary><c>(x, y)</c>, as decimals that read back to the same doubles, or else as fractions.</summary>
    public override string ToString() => IsDouble ? $"({Decimals.Of(Nearest.X)}, {Decimals.Of(Nearest.Y)})" : $"({X}, {Y})";
}
