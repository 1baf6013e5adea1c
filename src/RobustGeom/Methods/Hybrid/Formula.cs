using RobustGeom.Booleans;

namespace RobustGeom.Methods.Hybrid;

/// <summary>A CSG expression over numbered operands, in Kleene's logic: inside, outside, or on a surface and so not known.</summary>
internal sealed class Formula
{
    private static readonly Formula Outside = new(Kind.Any, [], false), Inside = Outside.Complement();

    private readonly Kind kind;
    private readonly Formula[] parts;
    private readonly bool isNegated;
    private readonly int operand;

    private Formula(Kind kind, Formula[] parts, bool isNegated, int operand = -1) =>
        (this.kind, this.parts, this.isNegated, this.operand) = (kind, parts, isNegated, operand);

    private enum Kind { Operand, Any, All, Odd }

    /// <summary>Whether no operand is left to decide.</summary>
    public bool IsSettled => kind != Kind.Operand && parts.Length == 0;

    public IEnumerable<int> Operands => kind == Kind.Operand ? [operand] : parts.SelectMany(part => part.Operands);

    public static Formula Of(int operand) => new(Kind.Operand, [], false, operand);

    public static Formula Of(BooleanOperation operation, IEnumerable<Formula> parts) => operation switch
    {
        _ when !parts.Any() => Outside,
        BooleanOperation.Union => new(Kind.Any, [.. parts], false),
        BooleanOperation.Intersection => new(Kind.All, [.. parts], false),
        BooleanOperation.Difference => new(Kind.All, [.. parts.Select((part, at) => at == 0 ? part : part.Complement())], false),
        BooleanOperation.Xor => new(Kind.Odd, [.. parts], false),
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    /// <summary>Whether the result holds a place, given which operands do.</summary>
    public bool Holds(Func<int, bool> isInside)
    {
        if (kind == Kind.Operand) return isInside(operand) != isNegated;
        bool value = kind == Kind.All;
        foreach (Formula part in parts)
        {
            bool holds = part.Holds(isInside);
            if (kind == Kind.Odd) value ^= holds;
            else if (holds != value) return holds != isNegated;
        }

        return value != isNegated;
    }

    /// <summary>What is left once the known labels are put in. An operand that drops out cannot add to the result's surface.</summary>
    /// <param name="label">True for inside, false for outside, and null for surface.</param>
    public Formula Given(Func<int, bool?> label)
    {
        if (kind == Kind.Operand) return label(operand) is { } known ? Constant(known != isNegated) : this;
        List<Formula> open = [];
        bool flips = isNegated;
        foreach (Formula part in parts)
        {
            Formula rest = part.Given(label);
            if (!rest.IsSettled) open.Add(rest);
            else if (kind == Kind.Odd) flips ^= rest.isNegated;
            else if (rest.isNegated == (kind == Kind.Any)) return Constant(rest.isNegated != isNegated);
        }

        return open switch
        {
            [] => Constant((kind == Kind.All) != flips),
            [var only] => flips ? only.Complement() : only,
            _ => new(kind, [.. open], flips),
        };
    }

    private static Formula Constant(bool isInside) => isInside ? Inside : Outside;

    private Formula Complement() => new(kind, parts, !isNegated, operand);
}
