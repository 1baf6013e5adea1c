using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// A vertex on a triangle, seen along an axis by someone who moves with that triangle: two polynomials in ε over one weight.
/// Evaluating them stands in for the paper's generated predicates, one for each mixture of kinds of vertex.
/// </summary>
internal sealed class MovingPoint
{
    private readonly int[] powers;

    // The weight, then two coordinates for each power.
    private readonly Dyadic[] numbers;

    /// <summary>Keeps what it needs beyond the caller's scratch scope.</summary>
    /// <param name="axis">The direction of view.</param>
    /// <param name="limit">The place at ε = 0.</param>
    /// <param name="hostLayer">The layer of the triangle.</param>
    /// <param name="divisor">The common denominator of the velocities.</param>
    /// <param name="velocities">How the point moves as other layers do, relative to the triangle.</param>
    public MovingPoint(int axis, in ExactPoint limit, int hostLayer, in Dyadic divisor, params ReadOnlySpan<Velocity> velocities)
    {
        int u = (axis + 1) % 3, v = (axis + 2) % 3;
        Dyadic scale = divisor.Sign < 0 ? -divisor : divisor, weight = divisor.Sign < 0 ? -limit.Weight : limit.Weight;
        List<int> exponents = [0];
        List<Dyadic> terms = [limit.Weight * scale, limit.Numerator(u) * scale, limit.Numerator(v) * scale];
        foreach (ref readonly Velocity velocity in velocities)
        {
            Dyadic x = velocity.Direction[u] * weight, y = velocity.Direction[v] * weight;
            Add(velocity.Layer, velocity.Along, x, y);
            Add(hostLayer, velocity.Along, -x, -y);
        }

        (powers, numbers) = ([.. exponents], [.. terms]);
        int length = 0;
        foreach (Dyadic number in numbers) length += number.PackedLength;
        ulong[] words = new ulong[length];
        for (int i = 0, at = 0; i < numbers.Length; at += numbers[i++].PackedLength)
        {
            numbers[i].Pack(words, at);
            numbers[i] = Dyadic.Unpack(words, at);
        }

        void Add(int layer, int along, Dyadic x, Dyadic y)
        {
            if (layer == 0 || (x.Sign == 0 && y.Sign == 0)) return;
            exponents.Add(Perturbation.Power(layer, along));
            terms.Add(x);
            terms.Add(y);
        }
    }

    /// <summary>The turn of three points whose limits are on one line: the sign of the lowest coefficient that is not zero, if any is.</summary>
    public static int Turn(MovingPoint a, MovingPoint b, MovingPoint c)
    {
        for (int power = 0; (power = Math.Min(NextPower(a, b, power), Math.Min(NextPower(b, c, power), NextPower(c, a, power)))) != int.MaxValue;)
        {
            using var scope = Scratch.Open();
            int sign = ((Minor(a, b, power) * c.numbers[0]) + (Minor(b, c, power) * a.numbers[0]) + (Minor(c, a, power) * b.numbers[0])).Sign;
            if (sign != 0) return sign;
        }

        return 0;
    }

    private static int NextPower(MovingPoint a, MovingPoint b, int after)
    {
        int next = int.MaxValue;
        foreach (int i in a.powers)
        {
            foreach (int j in b.powers) next = i + j > after ? Math.Min(next, i + j) : next;
        }

        return next;
    }

    /// <summary>One coefficient of the cross product of two points' numerators.</summary>
    private static Dyadic Minor(MovingPoint a, MovingPoint b, int power)
    {
        Dyadic sum = default;
        for (int i = 0; i < a.powers.Length; i++)
        {
            for (int j = 0; j < b.powers.Length; j++)
            {
                if (a.powers[i] + b.powers[j] == power) sum += (a.numbers[(2 * i) + 1] * b.numbers[(2 * j) + 2]) - (a.numbers[(2 * i) + 2] * b.numbers[(2 * j) + 1]);
            }
        }

        return sum;
    }

    /// <summary>The point moves by the direction for each unit that the layer moves along the axis.</summary>
    public readonly struct Velocity(int layer, int along, in DyadicVector direction)
    {
        public readonly int Layer = layer, Along = along;
        public readonly DyadicVector Direction = direction;
    }
}
