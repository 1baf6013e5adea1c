using System.Globalization;
using System.Text;
using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Export;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Testing;

/// <summary>Words a failed assertion so that the test's log alone is enough to see the fault and to repeat it.</summary>
internal static class FailureMessage
{
    /// <summary><paramref name="history"/> tells how a search came to the case.</summary>
    public static string Of(Outcome outcome, string? history)
    {
        var (assessment, problem) = (outcome.Assessment!, outcome.Problem!);
        List<string> lines = [$"{outcome.Engine.Name}, {problem.Operation}: {WireNames.Of(assessment.Verdict)}. {assessment.Message}"];
        if (assessment.Witness is { } witness) lines.Add($"Witness: {Describe(witness)}");
        lines.AddRange(assessment.Findings.Select(finding => $"Defect: {finding.Code}: {finding.Message}"));
        lines.Add($"Tolerance: {outcome.Tolerance.ToString(CultureInfo.InvariantCulture)}");
        if (history is not null) lines.Add(history);
        if (outcome.Answer is { } answer) lines.Add($"Result: {JsonText.Excerpt(JsonText.Compact(answer.Write), 1000)}");
        if (outcome.ErrorTail.Length > 0) lines.Add(outcome.ErrorTail);
        lines.Add($"To repeat it:\nengine.AssertCase({XunitSource.CaseLiteral(problem, indent: "")});");
        return string.Join('\n', lines);
    }

    private static string Describe(JsonElement witness)
    {
        StringBuilder text = new(witness.Text("kind"));
        foreach (var field in witness.EnumerateObject().Where(field => field.Name != "kind" && field.Value.ValueKind != JsonValueKind.Null))
        {
            text.Append(", ").Append(field.Name).Append(' ').Append(field.Name is "point" or "other" ? Point(field.Value) : field.Value.GetRawText());
        }

        return text.ToString();
    }

    // Fractions are the proof, and decimals are what a person can place.
    private static string Point(JsonElement point)
    {
        string exact = string.Join(", ", point.EnumerateArray().Select(coordinate => coordinate.ToString()));
        string nearest = string.Join(", ", point.EnumerateArray().Select(coordinate =>
            JsonValues.TryReadNumber(coordinate, out double value, out _) ? value.ToString(CultureInfo.InvariantCulture) : "?"));
        return exact == nearest ? $"({exact})" : $"({nearest}), exactly ({exact})";
    }
}
