using System.Security.Cryptography;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Grouping;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Campaigns;

/// <summary>One case, ready to be folded into its engine's report.</summary>
/// <param name="Number">The case's number.</param>
/// <param name="Report">The report of this case alone.</param>
/// <param name="Outcome">Kept only if it may get a case file.</param>
/// <param name="Size">The bytes of its operands, if they are kept.</param>
internal sealed record CaseResult(long Number, EngineReport Report, Outcome? Outcome, int Size)
{
    public static IReadOnlyList<(ContactKinds Kind, string Name)> ContactNames { get; } =
        [.. Enum.GetValues<ContactKinds>().Where(kind => kind != ContactKinds.None).Select(kind => (kind, WireNames.Of(kind)))];

    public static CaseResult Of(Outcome outcome, Baseline? baseline)
    {
        var (origin, number) = (outcome.Case.Origin, outcome.Case.Number);
        EngineReport report = new(outcome.Engine) { Cases = 1 };
        if (outcome.IsCutShort)
        {
            // Where the clock stops a chain is chance, so it counts towards nothing that a whole run would count otherwise.
            report.CutShort[number] = new(origin.Family, outcome.Step!.Number, outcome.Step.Count);
            return new(number, report, null, 0);
        }

        if (outcome.Assessment is not null) outcome = outcome.Guarded(judged => Count(judged, baseline, report));
        if (outcome.Assessment is null) return new(number, new(outcome.Engine) { Cases = 1, Faults = { number } }, outcome, 0);

        long[] counts = report.Families[$"{ProblemKind.Of(origin.Operation)!.Name}/{origin.Family}"] = new long[Enum.GetValues<Verdict>().Length];
        counts[(int)outcome.Assessment.Verdict] = 1;
        return outcome.IsFinding || outcome.Again is not null ? new(number, report, outcome, outcome.Problem!.Fingerprint().Size) : new(number, report, null, 0);
    }

    /// <summary>What the gate knows a case by. A chain's later operands change with every version of an engine, so it goes by its inputs.</summary>
    public static string HashOf(Outcome outcome)
    {
        if (outcome.Step is null) return outcome.Problem!.Fingerprint().Hash;
        var chain = outcome.Case.Chain!();
        return Digest(chain.Steps.Select(step => JsonText.CompactObject(writer => writer.WriteCompact(WireNames.Of(step.Operation), step.Tool.Write)))
            .Prepend(JsonText.Compact(chain.Start.Write)));
    }

    public static string Digest(IEnumerable<byte[]> parts)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (byte[] part in parts) digest.AppendData(part);
        return Convert.ToHexStringLower(digest.GetHashAndReset(), 0, 8);
    }

    private static Outcome Count(Outcome outcome, Baseline? baseline, EngineReport report)
    {
        var (planned, assessment, problem, engine) = (outcome.Case, outcome.Assessment!, outcome.Problem!, outcome.Engine);
        var contacts = Contacts.Of(problem);
        foreach (var (_, name) in ContactNames.Where(one => (contacts & one.Kind) != 0)) report.Contacts[name] = 1;
        foreach (var property in PromiseNames.Each(assessment.Examined & ~engine.Promises)) report.Unpromised[property] = Share.One(assessment.Held.HasFlag(property));
        if (planned.IsEasy) report.Easy[planned.Origin.Operation] = Share.One(assessment.IsFinding);
        if (outcome.Step is { } step) report.Chains = (1, step.Number, step.Feeds.Count(feed => feed is not (Feed.Start or Feed.Own)));
        if (outcome.Difference is { } difference)
        {
            report.Repeats[difference] = 1;
            if (difference != Difference.None) report.Unsteady[difference] = planned.Number;
        }

        if (assessment.IsFinding)
        {
            FailingCase failing = new(
                HashOf(outcome), assessment.Verdict, assessment.Causes, planned.Origin with { Operation = problem.Operation }, planned.Number, problem.Fingerprint().Size)
            {
                Step = outcome.Step?.Number,
                IsFlaky = outcome.Difference == Difference.Verdict,
            };
            string signature = Signature.Of(outcome, contacts), id = report.IdOf(signature);
            report.Groups[id] = new(id, signature, baseline?.Compare(engine.Name, failing, signature) ?? failing);
        }
        else if (baseline?.FixedBy(engine.Name, HashOf(outcome)) is { } group)
        {
            report.Fixed[group.Id] = group;
        }

        return outcome;
    }
}
