using RobustGeom.Validation.Campaigns;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>The endless stream of cases that <c>fuzz</c> puts to an engine.</summary>
internal static class FuzzCases
{
    /// <summary>Numbered from 1. It is empty when the engine has none of the operations.</summary>
    public static IEnumerable<PlannedCase> For(Declaration engine, FuzzSource source)
    {
        CampaignOptions options = new() { Seed = source.Seed, Operations = source.Operations, Cases = int.MaxValue };
        return Suite.For(engine, options);
    }
}
