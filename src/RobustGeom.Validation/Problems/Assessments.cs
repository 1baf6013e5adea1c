using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Problems;

/// <summary>Puts the judgement of a Boolean, solid or planar, in the form that campaigns take.</summary>
internal static class Assessments
{
    /// <summary>What may be promised of a solid.</summary>
    public const Promises SolidProperties = Promises.Closed | Promises.Manifold | Promises.NoSelfIntersection | Promises.Regular;

    /// <summary>What may be promised of a planar shape.</summary>
    public const Promises PlanarProperties = Promises.Valid | Promises.Regular;

    public const string Missing = "The witness point is inside the true result, but the engine's result leaves it out.";
    public const string Extra = "The witness point is outside the true result, but the engine's result takes it in.";

    /// <summary>Of the promises, only those among <paramref name="properties"/> bind this kind of shape.</summary>
    public static Assessment Of(Judgement judgement, Promises promised, Promises properties)
    {
        string[] broken = PromiseNames.Of(promised & properties & ~judgement.Held);
        Assessment assessment = (judgement.Verdict, judgement.Witness) switch
        {
            (Verdict.Wrong, { } witness) => new(Verdict.Wrong, [WireNames.Of(witness.Kind)]) { Message = Explain(witness) },
            (Verdict.Flawed, _) => new(Verdict.Flawed, broken) { Message = $"The shape is right, but these promises are broken: {string.Join(", ", broken)}." },
            _ => new(judgement.Verdict, []),
        };
        return assessment with
        {
            Witness = judgement.Witness is null ? null : JsonText.Parse(JsonText.Compact(writer => ShapeJson.WriteWitness(writer, judgement.Witness))),
            Findings = judgement.Findings,
            Examined = judgement.Witness?.Kind == WitnessKind.Malformed ? Promises.None : properties,
            Held = judgement.Held,
        };
    }

    public static string Explain(Witness witness) => witness.Kind switch
    {
        WitnessKind.Region => "The result and the truth disagree on whether the witness point is inside.",
        WitnessKind.StraySurface when witness.IsPlanar => "The result has an edge at the witness point, far from every operand's edges.",
        WitnessKind.StraySurface => "The result has surface at the witness point, far from every operand's faces.",
        WitnessKind.MissingSurface => "The true boundary passes between the two witness points, and the result has no surface there.",
        _ when witness.IsPlanar => "The result has a non-finite coordinate.",
        _ => "The result has a non-finite coordinate or an index out of range.",
    };
}
