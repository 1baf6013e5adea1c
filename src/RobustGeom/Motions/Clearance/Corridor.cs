using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Motions.Clearance;

/// <summary>
/// The widest corridor along a polyline, after Wein, van den Berg and Halperin, "Planning Near-Optimal Corridors amidst Obstacles".
/// Its width on each side is the distance to the obstacles, up to a greatest width.
/// </summary>
/// <param name="Length">That of the polyline.</param>
/// <param name="WeightedLength">The integral of the greatest width over the width. Null when the polyline meets an obstacle, which makes it infinite.</param>
/// <param name="LeastWidth">The width where it is narrowest.</param>
internal sealed record Corridor(Rational Length, Rational? WeightedLength, Rational LeastWidth)
{
    /// <summary>On each leg, the squared width is the lower envelope of parabolas. That is exact, and each part has a closed form, good to about 15 digits.</summary>
    public static Corridor Along(Obstacles obstacles, IReadOnlyList<ExactPoint2> backbone, Rational greatestWidth, CancellationToken cancellation = default)
    {
        Obstacles.RequireLength("the width", greatestWidth);
        Obstacles.RequireInRange("the path", backbone);
        if (backbone.Count < 2) throw new InvalidInputException("the path needs two points or more");
        Rational length = 0, integral = 0, least = obstacles.Covers(backbone[0]) ? 0 : greatestWidth;
        foreach (var (from, to) in backbone.Zip(backbone.Skip(1)))
        {
            Constructible leg = (RealVector2.Of(to) - RealVector2.Of(from)).SquaredLength.Sqrt();
            length += leg.Approximate();
            foreach (var (square, start, end, _) in least.Sign == 0 ? [] : SquaredWidths(obstacles, from, to, greatestWidth, cancellation))
            {
                least = new[] { least, square.At(square.LeastPlace(start, end)).Sqrt().Approximate() }.Min();
                if (least.Sign == 0) break;
                integral += ReciprocalIntegral(leg * (end - start), square.A.Sqrt() * (end - start), square.At(start).Sqrt(), square.At(end).Sqrt());
            }
        }

        return new(length, least.Sign == 0 ? null : (Rational?)(integral * greatestWidth), least);
    }

    /// <summary>The integral of ds / r over a length, where r is the distance to a point or a line, and runs between two positive values.</summary>
    /// <param name="length">Of a straight piece.</param>
    /// <param name="rise">The length itself for a point, and for a line the change of r.</param>
    /// <param name="first">r at one end.</param>
    /// <param name="last">r at the other.</param>
    public static Rational ReciprocalIntegral(Constructible length, Constructible rise, Constructible first, Constructible last)
    {
        // It is length × ln(1 + z) / rise. In this form nothing that has been rounded cancels.
        Constructible slack = (first + last - rise) / 2;
        Rational z = (rise / slack).Approximate();
        int exponent = Math.Max(0, SquareRoots.Log2(z) - 64);
        double sum = (1 + z).ScaleB(-exponent).ToDouble(), ratio = sum == 1 ? 1 : (Math.Log(sum) + (exponent * Math.Log(2))) / (sum - 1);
        return (length / slack).Approximate() * Rational.FromDouble(ratio).ScaleB(-exponent);
    }

    private static List<ParabolicArc> SquaredWidths(Obstacles obstacles, ExactPoint2 start, ExactPoint2 end, Rational width, CancellationToken cancellation)
    {
        Constructible zero = 0, one = 1;
        RealVector2 from = RealVector2.Of(start), move = RealVector2.Of(end) - from;
        var edges = obstacles.Near(width, start, end).ConvertAll(edge => obstacles.Edges[edge]);
        List<ParabolicArc> arcs = [new((Constructible)(width * width), zero, one)];
        foreach (RealVector2 offset in edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Select(vertex => from - RealVector2.Of(vertex)))
        {
            arcs.Add(new(Trinomial.SquareOf(move.X, offset.X) + Trinomial.SquareOf(move.Y, offset.Y), zero, one));
        }

        foreach (var edge in edges.Where(edge => edge.From != edge.To))
        {
            RealVector2 offset = from - RealVector2.Of(edge.From), along = RealVector2.Of(edge.To) - RealVector2.Of(edge.From);
            Constructible square = along.SquaredLength, place = offset.Dot(along), speed = move.Dot(along), low = zero, high = one;
            if (speed.Sign != 0)
            {
                Constructible enters = -place / speed, leaves = (square - place) / speed;
                (low, high) = (Constructible.Max(zero, Constructible.Min(enters, leaves)), Constructible.Min(one, Constructible.Max(enters, leaves)));
            }

            if (speed.Sign != 0 ? low < high : place.Sign > 0 && place < square) arcs.Add(new(Trinomial.SquareOf(along.Cross(move), along.Cross(offset)) * (1 / square), low, high));
        }

        return ParabolaEnvelope.Of(arcs, cancellation);
    }
}
