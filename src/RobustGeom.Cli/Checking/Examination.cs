using System.Text.Json;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Checking;

/// <summary>What <c>check</c> found in one shape, with the fields and rows that its kind has.</summary>
internal sealed record Examination(IReadOnlyList<Finding> Findings, bool IsEmpty, Action<Utf8JsonWriter> WriteFields, Action PrintRows)
{
    /// <summary>Prints what follows the findings, given whether every place is wanted.</summary>
    public Action<bool>? PrintNotes { get; init; }
}
