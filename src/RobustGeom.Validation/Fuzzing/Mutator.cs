using RobustGeom.Booleans;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Makes pairs of operands degenerate. Whatever it changes is rounded and checked exactly, and a move that spoils a shape is drawn again.</summary>
internal sealed class Mutator(Dice dice, Precision precision)
{
    // A move on a user's shape may never succeed. An aimed pair succeeds within a few draws, so running out of those means a fault.
    private const int MostTries = 8, MostDraws = 10_000;

    /// <summary>The scales of near misses: gaps from 2^-Least down to 2^-Most of a shape's size.</summary>
    public static IReadOnlyList<(int Least, int Most)> GapBits { get; } = [(Contacts.NearBits + 1, 23), (34, 43), (24, 33), (44, 60)];

    /// <summary>Two small shapes that are measured to have a contact or, given the scale of a gap, its near miss.</summary>
    public (Operand A, Operand B) Aimed(int dimension, ContactKinds contact, (int Least, int Most)? gap = null)
    {
        Operand host = Stock.Any(dice, dimension, precision), guest = Stock.Any(dice, dimension, precision);
        for (int draw = 1; draw <= MostDraws; draw++)
        {
            if (draw % MostTries == 0) (host, guest) = (Stock.Any(dice, dimension, precision), Stock.Any(dice, dimension, precision));
            if (Snapping.Snap(host, guest, contact, dice) is not { } snapped) continue;
            Operand? a = host;
            if (gap is not null && (gap.Value.Least >= precision.MantissaBits() || dice.OneIn(4)))
            {
                // At the origin a gap can be far smaller than the last bit of the other coordinates.
                Vec3 origin = snapped.Pinned[0].Nearest;
                snapped = snapped.Shifted(-origin);
                a = Fit(host.Moved(p => p - origin));
            }

            if (a is null || Fit(gap is var (least, most) ? Nudged(snapped, least, most) : snapped.Shape) is not { } b) continue;
            if (precision.AnyScale(dice) is { } factor)
            {
                ExactPoint Scaled(ExactPoint p) => ExactPoint.FromRationals(p.X * factor, p.Y * factor, p.Z * factor);
                (a, b) = (a.Transformed(Scaled), b.Transformed(Scaled));
            }

            if (Contacts.Has(a, b, gap is null ? contact : Contacts.Near(contact))) return Shuffled(a, b);
        }

        throw new InvalidOperationException($"No pair has the contact {contact}.");
    }

    /// <summary>The guest in some contact with the host, or a little off it. If no try gives a valid shape, the guest as it was.</summary>
    public Operand Against(Operand host, Operand guest)
    {
        ContactKinds[] contacts = [.. Contacts.Exact(host.Dimension)];
        return Tried(guest, () => Snapping.Snap(host, guest, dice.Pick<ContactKinds>(contacts), dice) is not { } snapped ? null
            : dice.OneIn(2) ? Nudged(snapped, 6, precision.MantissaBits()) : snapped.Shape);
    }

    /// <summary>A valid pair after a move or two.</summary>
    public (Operand A, Operand B) Mutated(Operand a, Operand b)
    {
        for (int moves = dice.Between(1, 2); moves > 0; moves--)
        {
            (a, b) = Shuffled(a, b);
            switch (dice.Below(6))
            {
                case 0:
                    (a, b) = Both(a, b, Stock.AnyTurn(dice, a.Dimension));
                    break;
                case 1 or 2:
                    b = Tried(b, () => Nudged(new(b, [dice.Pick<ExactPoint>(b.Points)]), 6, precision.MantissaBits()));
                    break;
                default:
                    b = Against(a, b);
                    break;
            }
        }

        return (a, b);
    }

    /// <summary>A user's shape against another of theirs, which may be itself, or against a small one.</summary>
    public (Operand A, Operand B) Paired(Operand own, Operand other)
    {
        if (dice.OneIn(3)) other = Stock.Any(dice, own.Dimension, precision);
        else if (Contacts.SizeOf(own.Box.Including(other.Box.Min).Including(other.Box.Max)) < 2 * Math.Min(own.Size, other.Size)) return Mutated(own, other);

        int power = Math.ILogB(Math.Min(own.Size, double.MaxValue)), shrinking = power - Math.ILogB(Math.Min(other.Size, double.MaxValue)) - dice.Below(3);
        other = Fit(other.Transformed(point => point.ScaleB(shrinking))) ?? own;
        if (dice.OneIn(2))
        {
            // On a coarse grid, points inside edges and faces need no rounding, so contacts can be exact.
            double pitch = Math.ScaleB(1, power - 12);
            (own, other) = Both(own, other, p => new Vec3(Math.Round(p.X / pitch), Math.Round(p.Y / pitch), Math.Round(p.Z / pitch)) * pitch);
        }

        return Shuffled(own, Against(own, other));
    }

    /// <summary>One of two crossing shapes against their exact result, or against a simplex on vertices where they cross, all rounded.</summary>
    public (Operand A, Operand B) OnResult(int dimension)
    {
        for (int draw = 0; draw < MostDraws; draw++)
        {
            Operand a = Stock.Any(dice, dimension, precision), b = Against(a, Stock.Any(dice, dimension, precision));
            Operand result = a.Combined(dice.Pick(BooleanOperation.Union, BooleanOperation.Intersection, BooleanOperation.Difference), b);
            ExactPoint[] made = dice.Shuffled(result.Points.Except(a.Points).Except(b.Points));
            if (made.Length == 0) continue;
            ExactPoint[] corners = [.. made.Take(dice.Between(1, dimension + 1)).Concat(dice.Shuffled(b.Points.Distinct())).Take(dimension + 1)];
            if (((dice.OneIn(2) ? Fit(result) : null) ?? Fit(Stock.Simplex(corners))) is { } reused) return Shuffled(dice.OneIn(2) ? a : b, reused);
        }

        throw new InvalidOperationException("No result has a vertex to use again.");
    }

    /// <summary>Moves the shape, or only its pinned vertices, by a few ulps or by 2^-bits of its size, or turns it that little.</summary>
    private Operand Nudged(Snapped snapped, int leastBits, int mostBits)
    {
        var (shape, pinned, away) = snapped;
        Vec3 direction = dice.OneIn(4) ? default : away, pivot = pinned[0].Nearest;
        while (direction == default)
        {
            direction = dice.OneIn(4) ? dice.RealPoint(-1, 1) : dice.GridPoint(-1, 1);
            if (shape.Dimension == 2) direction = direction with { Z = 0 };
        }

        double share = Math.ScaleB(dice.OneIn(2) ? 1 : dice.Real(0.5, 1), -dice.Between(leastBits, mostBits));
        Vec3 offset = direction * Math.ScaleB(share, Math.ILogB(shape.Size));
        int ulps = dice.Between(1, 3);
        return dice.Below(8) switch
        {
            0 => shape.Transformed(point => pinned.Contains(point) ? Stepped(point.Nearest) : point),
            1 => shape.Transformed(point => pinned.Contains(point) ? (point.Nearest + offset).ToPoint() : point),
            2 => Turned(Rotations.By(1, (shape.Dimension == 2 ? Solids.Up : direction) * (share / 4))),
            _ => shape.Moved(p => p + offset),
        };

        Operand Turned(Func<Vec3, Vec3> turn) => shape.Moved(p => turn(p - pivot) + pivot);

        Point3 Stepped(Point3 p) => new(Step(p.X, direction.X), Step(p.Y, direction.Y), Step(p.Z, direction.Z));

        // The neighbours of zero are subnormal, which is a test of something else.
        double Step(double value, double way)
        {
            for (int step = 0; step < ulps && way != 0 && value != 0; step++) value = precision.Step(value, up: way > 0);
            return value;
        }
    }

    private (Operand A, Operand B) Both(Operand a, Operand b, Func<Vec3, Vec3> map) =>
        Fit(a.Moved(map)) is { } first && Fit(b.Moved(map)) is { } second ? (first, second) : (a, b);

    private Operand Tried(Operand unchanged, Func<Operand?> move)
    {
        for (int tries = 0; tries < MostTries; tries++)
        {
            if (move() is { } moved && Fit(moved) is { } fit) return fit;
        }

        return unchanged;
    }

    private Operand? Fit(Operand shape) => shape.Rounded(precision).FitFor(precision);

    private (Operand A, Operand B) Shuffled(Operand a, Operand b) => dice.OneIn(2) ? (a, b) : (b, a);
}
