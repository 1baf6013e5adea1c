using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Reports;

/// <summary>One case with the engine's result and the proof, in a file that needs nothing else to be checked or replayed.</summary>
internal static class CaseFile
{
    /// <summary>Relative to the report's folder, with the same separator on every system.</summary>
    public static string PathOf(string name) => $"cases/{name}.json";

    /// <summary>The problem, or with <paramref name="original"/>, the one that it was shrunk from if it was.</summary>
    /// <exception cref="InvalidInputException">The file is not a case, or its operands are not valid.</exception>
    public static Problem Read(string path, bool original = false) => StoredJson.Read(path, "case", json =>
    {
        var problem = Problem.Read((original ? json.Optional("original") : null) ?? json);
        return (problem.DefectIn(Precision.Exact) ?? Invalidity(problem)) is { } defect ? throw new InvalidInputException(defect) : problem;
    });

    public static void Write(string path, Outcome outcome) => AtomicFile.Write(path, stream => Write(stream, outcome));

    /// <summary>The short fields come first, for a person who opens the file.</summary>
    public static void Write(Stream stream, Outcome outcome) => StoredJson.Write(stream, writer =>
    {
        var met = outcome.Original ?? outcome;
        WriteVerdict(writer, outcome);
        writer.WriteStartObject("engine");
        DeclarationJson.WriteFields(writer, outcome.Engine);
        writer.WriteEndObject();
        WriteOrigin(writer, met.Case.Origin, met.Case.Number);
        if (met.Problem is null)
        {
            writer.WriteString("operation", met.Case.Origin.Operation);
            return;
        }

        writer.WriteString("hash", CaseResult.HashOf(met));
        outcome.Problem!.WriteFields(writer);
        WriteResult(writer, outcome);
        met.Step?.WriteFields(writer, withIntermediate: met.Step.Exact.IsValueCreated);
        WriteAgain(writer, outcome);
        if (outcome.Original is null) return;
        writer.WriteStartObject("original");
        WriteVerdict(writer, met);
        met.Problem.WriteFields(writer);
        WriteResult(writer, met);
        writer.WriteEndObject();
    });

    /// <summary>The other answer, if there is one that differs.</summary>
    public static void WriteAgain(Utf8JsonWriter writer, Outcome outcome)
    {
        if (outcome is not { Again: { } again, Difference: { } difference }) return;
        writer.WriteStartObject("again");
        writer.WriteString("difference", WireNames.Of(difference));
        WriteVerdict(writer, again);
        WriteResult(writer, again);
        writer.WriteEndObject();
    }

    /// <summary>The fields that <c>judge</c> prints, and what the engine itself said.</summary>
    public static void WriteVerdict(Utf8JsonWriter writer, Outcome outcome)
    {
        var assessment = outcome.Assessment;
        writer.WriteString("verdict", assessment is null ? null : WireNames.Of(assessment.Verdict));
        writer.WriteStrings("causes", assessment?.Causes ?? []);
        writer.WriteString("message", assessment?.Message ?? outcome.Fault);
        writer.WriteNumber("tolerance", outcome.Tolerance);
        writer.WriteCompact("witness", assessment?.Witness is { } witness ? witness.WriteTo : inner => inner.WriteNullValue());
        writer.WriteCompact("findings", inner => ShapeJson.WriteFindings(inner, assessment?.Findings ?? []));
        writer.WriteStrings("held", PromiseNames.Of(assessment?.Held ?? Promises.None));
        writer.WriteString("stderr", outcome.ErrorTail);
    }

    /// <summary>What, with the operation, makes the case again.</summary>
    public static void WriteOrigin(Utf8JsonWriter writer, CaseOrigin origin, long number)
    {
        writer.WriteString("family", origin.Family);
        if (origin.Name is { } name) writer.WriteString("name", name);
        if (origin.Seed is { } seed) writer.WriteNumber("seed", seed);
        if (origin.Index is { } index) writer.WriteNumber("index", index);
        writer.WriteNumber("number", number);
    }

    // A file may have been edited, and no engine is to be blamed for a solid that a run would never give it. Only in a chain may one touch itself.
    private static string? Invalidity(Problem problem) => problem is SolidProblem solid ? SolidProblem.Invalidity(solid.Operands) : null;

    private static void WriteResult(Utf8JsonWriter writer, Outcome outcome) =>
        writer.WriteCompact("result", outcome.Answer is { } answer ? answer.Write : inner => inner.WriteNullValue());
}
