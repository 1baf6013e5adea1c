using System.Text.Json;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Grouping;

/// <summary>How close two operands come to a coincidence.</summary>
internal enum Closeness
{
    GeneralPosition,
    NearMiss,
    Contact,
}

/// <summary>
/// What a failure looks like from outside, as a phrase. Failures with one phrase are one finding, and ids are made from it,
/// so rewording a phrase changes ids. The family, the Boolean operation and the witness are left out: one fault shows under all of them.
/// </summary>
internal static class Signature
{
    /// <summary>The phrase for an outcome that is a finding, such as <c>solid: the result is inside out</c>.</summary>
    public static string Of(Outcome outcome, ContactKinds contacts) => Symptom(outcome) + (!IsMute(outcome) ? "" : ClosenessOf(contacts) switch
    {
        Closeness.Contact => ", on operands in contact",
        Closeness.NearMiss => ", on operands that nearly touch",
        _ => ", on operands in general position",
    });

    /// <summary>The part of the phrase that tells what the engine did.</summary>
    public static string Symptom(Outcome outcome)
    {
        var (assessment, kind) = (outcome.Assessment!, ProblemKind.Of(outcome.Problem!.Operation)!);
        string causes = string.Join(", ", assessment.Causes);
        return (kind is BooleanKind or CurvedBooleans ? kind.Name : outcome.Problem.Operation) + ": " + (assessment.Verdict, assessment.Causes) switch
        {
            (Verdict.Wrong, _) => (outcome.Problem, outcome.Answer) switch
            {
                (SolidProblem solid, { } answer) => ShapeSymptom.Of(solid, ShapeJson.ReadSolid(Json(answer)), outcome.Tolerance, outcome.Engine.Promises),
                (PlanarProblem planar, { } answer) => ShapeSymptom.Of(planar, ShapeJson.ReadPlanar(Json(answer)), outcome.Tolerance),
                (SolidConstruction solid, { } answer) => ShapeSymptom.Of(solid, ShapeJson.ReadSolid(Json(answer)), outcome.Tolerance, outcome.Engine.Promises),
                (PlanarConstruction planar and not DelaunayProblem, { } answer) => ShapeSymptom.Of(planar, planar.ReadResult(Json(answer)), outcome.Tolerance),
                (CurvedProblem, { } answer) => ShapeSymptom.Of(ShapeJson.ReadCurved(Json(answer)), assessment),
                _ => $"a wrong answer ({causes})",
            },

            // One defect often breaks several promises, and which ones varies, so the most basic one speaks for all.
            (Verdict.Flawed, ["closed", ..]) when assessment.Findings is [{ Code: "inconsistent-orientation" }, ..] =>
                "the shape is right, but some faces are flipped",
            (Verdict.Flawed, [var first, ..]) => $"the shape is right, but the promise {first} is broken",
            (Verdict.Refused, _) => Wording.Blanked(assessment.Message ?? "The engine refused"),
            (Verdict.Crash, ["died"]) =>
                Wording.Blanked(assessment.Message ?? "The engine died") + (Wording.Complaint(outcome.ErrorTail) is { } said ? $": {said}" : ""),
            (Verdict.Timeout, ["no-answer"]) => "no answer in time",
            _ => $"{WireNames.Of(assessment.Verdict)} ({causes})",
        };
    }

    /// <summary>Whether a Boolean hung or died without a word, so that only its operands can tell one cause from another.</summary>
    public static bool IsMute(Outcome outcome) => ProblemKind.Of(outcome.Problem!.Operation) is BooleanKind && outcome.Assessment switch
    {
        { Verdict: Verdict.Timeout, Causes: ["no-answer"] } => true,
        { Verdict: Verdict.Crash, Causes: ["died"] } => Wording.Complaint(outcome.ErrorTail) is null,
        _ => false,
    };

    public static Closeness ClosenessOf(ContactKinds contacts) =>
        (contacts & (ContactKinds)(ContactKinds.NearVertexVertex - 1)) != 0 ? Closeness.Contact
        : contacts != ContactKinds.None ? Closeness.NearMiss
        : Closeness.GeneralPosition;

    private static JsonElement Json(Answer answer) => JsonText.Parse(JsonText.Compact(answer.Write));
}
