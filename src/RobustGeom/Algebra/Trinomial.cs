namespace RobustGeom.Algebra;

/// <summary>The polynomial A t² + B t + C, over constructible numbers.</summary>
internal sealed record Trinomial(Constructible A, Constructible B, Constructible C)
{
    public static implicit operator Trinomial(Constructible constant) => new(0, 0, constant);

    public static Trinomial operator +(Trinomial p, Trinomial q) => new(p.A + q.A, p.B + q.B, p.C + q.C);

    public static Trinomial operator -(Trinomial p, Trinomial q) => new(p.A - q.A, p.B - q.B, p.C - q.C);

    public static Trinomial operator *(Trinomial p, Constructible factor) => new(p.A * factor, p.B * factor, p.C * factor);

    /// <summary>The square of slope × t + constant.</summary>
    public static Trinomial SquareOf(Constructible slope, Constructible constant) => new(slope.Squared, 2 * slope * constant, constant.Squared);

    public Constructible At(Constructible t) => (((A * t) + B) * t) + C;

    public Constructible SlopeAt(Constructible t) => (2 * A * t) + B;

    /// <summary>The distinct real roots in increasing order: none for a constant.</summary>
    public Constructible[] Roots()
    {
        if (A.Sign == 0) return B.Sign == 0 ? [] : [-C / B];
        Constructible middle = B / (-2 * A), square = middle.Squared - (C / A);
        if (square.Sign <= 0) return square.Sign < 0 ? [] : [middle];
        Constructible half = square.Sqrt();
        return [middle - half, middle + half];
    }

    /// <summary>Where it is least on a closed range.</summary>
    public Constructible LeastPlace(Constructible from, Constructible to) =>
        A.Sign > 0 ? Constructible.Max(from, Constructible.Min(to, B / (-2 * A))) : At(from) <= At(to) ? from : to;
}
