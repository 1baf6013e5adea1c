using RobustGeom.Booleans;
using RobustGeom.Support;

namespace RobustGeom.Validation.Generators;

/// <summary>Named ways to draw a pair of operands. A family returns null to be drawn again.</summary>
internal sealed class FamilyTable<TPair>(params (string Name, Func<Dice, Precision, TPair?> Draw)[] families)
    where TPair : class
{
    // Every family succeeds within a few draws on average, so this many failures in a row mean that it is broken.
    private const int MostDraws = 10_000;

    public IReadOnlyList<string> Names { get; } = [.. families.Select(family => family.Name)];

    /// <summary>Draws until both operands, once disguised, are admitted. The operation cycles with the index.</summary>
    /// <exception cref="InvalidInputException">The family or the precision is unknown, or the index is negative.</exception>
    public (BooleanOperation Operation, TShape[] Operands) Generate<TShape>(
        string family, long seed, int index, Precision precision, Func<TPair, Dice, Precision, TShape[]> disguise, Predicate<TShape> admits)
    {
        var draw = Array.Find(families, entry => entry.Name == family).Draw
            ?? throw new InvalidInputException($"There is no family '{family}'.{Suggestion.For(family, Names)} The families are: {string.Join(", ", Names)}.");
        if (index < 0) throw new InvalidInputException($"A case's index cannot be negative, and {index} is.");
        if (!Enum.IsDefined(precision)) throw new InvalidInputException($"There is no precision {precision}.");

        var dice = new Dice(family, seed, index);
        var operations = Enum.GetValues<BooleanOperation>();
        for (int attempt = 0; attempt < MostDraws; attempt++)
        {
            if (draw(dice, precision) is not { } pair) continue;
            TShape[] operands = disguise(pair, dice, precision);
            if (Array.TrueForAll(operands, admits)) return (operations[index % operations.Length], operands);
        }

        throw new InvalidOperationException($"The family {family} gave no valid pair for seed {seed} and index {index}.");
    }
}
