using RobustGeom.Meshes;
using RobustGeom.Nef;
using RobustGeom.Numbers;

namespace RobustGeom.Svg;

/// <summary>The <c>transform</c> attribute, in rationals.</summary>
internal static class SvgTransforms
{
    private static readonly string[] Names = ["matrix", "translate", "scale", "rotate", "skewX", "skewY"];

    public static AffineMap Identity { get; } = new(1, 0, 0, 0, 1, 0);

    /// <summary>The map that does the listed transforms, the last one first, and then an outer one.</summary>
    public static AffineMap Read(string list, AffineMap outer)
    {
        SvgScanner scanner = new("transform", list.Trim() == "none" ? "" : list);
        while (!scanner.IsAtEnd)
        {
            string name = Array.Find(Names, scanner.Take) ?? throw scanner.Expected($"one of {string.Join(", ", Names)}");
            if (!scanner.Take("(")) throw scanner.Expected("'('");
            List<Rational> numbers = [];
            while (!scanner.Take(")")) numbers.Add(scanner.IsAtNumber ? scanner.Number() : throw scanner.Expected("a number or ')'"));
            scanner.Take(",");
            outer = outer.After((name, numbers) switch
            {
                ("matrix", [var a, var b, var c, var d, var e, var f]) => new(a, c, e, b, d, f),
                ("translate", [var x]) => Translation(x, 0),
                ("translate", [var x, var y]) => Translation(x, y),
                ("scale", { Count: 1 or 2 }) => new(numbers[0], 0, 0, 0, numbers[^1], 0),
                ("rotate", [var degrees]) => Rotation(degrees),
                ("rotate", [var degrees, var x, var y]) => Translation(x, y).After(Rotation(degrees)).After(Translation(-x, -y)),
                ("skewX", [var degrees]) => Identity with { B = Tangent(degrees) },
                ("skewY", [var degrees]) => Identity with { D = Tangent(degrees) },
                _ => throw new InvalidInputException($"transform: {name} cannot take {numbers.Count} numbers"),
            });
        }

        return outer;
    }

    /// <summary>A true rotation, whose angle is exact for multiples of 90° and otherwise as near as doubles give it.</summary>
    public static AffineMap Rotation(Rational degrees)
    {
        ReadOnlySpan<Rational> entries = Transform.Rotation([0, 0, 1], degrees).Entries;
        return new(entries[0], entries[1], 0, entries[4], entries[5], 0);
    }

    private static AffineMap After(this AffineMap m, AffineMap n) => new(
        (m.A * n.A) + (m.B * n.D), (m.A * n.B) + (m.B * n.E), (m.A * n.C) + (m.B * n.F) + m.C,
        (m.D * n.A) + (m.E * n.D), (m.D * n.B) + (m.E * n.E), (m.D * n.C) + (m.E * n.F) + m.F);

    private static AffineMap Translation(Rational x, Rational y) => Identity with { C = x, F = y };

    // From twice the angle, so that 45° is exact.
    private static Rational Tangent(Rational degrees) => Rotation(2 * degrees) is var twice && twice.A != -1
        ? twice.D / (1 + twice.A)
        : throw new InvalidInputException("transform: a skew by a right angle is infinite");
}
