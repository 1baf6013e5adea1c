using System.Text.Json;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>What perturbation does to a finding's saved case.</summary>
/// <param name="Survives">Whether the engine fails on the twin of the largest size too.</param>
/// <param name="Delta">That size if so. Otherwise the least size from which on every twin passes.</param>
internal sealed record Survival(bool Survives, double Delta)
{
    public string Sentence => Survives
        ? FormattableString.Invariant($"survives a perturbation by {Delta:G2}")
        : FormattableString.Invariant($"goes away under perturbations from {Delta:G2} up, so a degeneracy is the likely cause");

    /// <summary>Null if the finding has no such field.</summary>
    public static Survival? Of(JsonElement finding) =>
        finding.Optional("perturbation") is { } json ? new(json.Required("survives").AsBoolean("survives"), json.Required("delta").AsMagnitude("delta")) : null;

    public void Write(Utf8JsonWriter writer) => writer.WriteCompactObject("perturbation", fields =>
    {
        fields.WriteBoolean("survives", Survives);
        fields.WriteNumber("delta", Delta);
    });
}
