namespace RobustGeom.Validation.Shrinking;

/// <summary>How much one shrinking may cost. It counts calls and never reads the clock, so every machine stops at the same case.</summary>
/// <param name="Calls">The most calls of the engine. Each 2,000 triangles or edges that are looked at count as a call too.</param>
/// <param name="TimeoutCost">The calls that a timeout counts as, or four times as many for a move that only shortens numbers.</param>
internal sealed record ShrinkBudget(int Calls = 1000, int TimeoutCost = 100)
{
    public static ShrinkBudget Default { get; } = new();
}
