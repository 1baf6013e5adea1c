using System.Text.Json;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>How two answers to one problem differ.</summary>
internal enum Difference
{
    None,

    /// <summary>The same faces or rings, listed or numbered in another order.</summary>
    Order,

    /// <summary>Other faces, rings or coordinates, which are just as right or wrong.</summary>
    Shape,

    /// <summary>One is right and the other is not, or they fail with different verdicts.</summary>
    Verdict,
}

/// <summary>Where a case is asked a second time.</summary>
internal enum Repeat
{
    Never,

    /// <summary>Shows an engine whose answers depend on chance, on threads or on its earlier cases.</summary>
    InSameProcess,

    /// <summary>Also shows one that depends on its addresses or on a seed drawn at its start, but costs a start.</summary>
    InFreshProcess,
}

/// <summary>Finds out whether an engine answers a case the same way twice.</summary>
internal static class Repetition
{
    /// <summary>The cause of a failure that a fresh process did not show again.</summary>
    public const string Unrepeatable = "unrepeatable";

    private const int SampledOneIn = 8, FreshOneIn = 512, FirstFresh = 7;

    /// <summary>Every failing case, and a sample of the rest that depends only on the seed and the case's number, so that shards agree.</summary>
    public static Func<Outcome, Repeat> Sample(long seed) => outcome =>
    {
        long number = outcome.Case.Number;
        return number % FreshOneIn == FirstFresh ? Repeat.InFreshProcess
            : outcome.IsFinding || number < FirstFresh || new Dice("repeat", seed, (int)number).OneIn(SampledOneIn) ? Repeat.InSameProcess
            : Repeat.Never;
    };

    public static bool AreAlike(Answer first, Answer second) => JsonText.Compact(first.Write).AsSpan().SequenceEqual(JsonText.Compact(second.Write));

    /// <summary>The one outcome that stands for both: the first, unless only the second fails or brings a proof.</summary>
    public static Outcome Combine(Outcome first, Outcome second)
    {
        if (second.Assessment is not { } later) return second with { Step = first.Step };

        // Whether an answer comes in time depends on the machine and its load, so a timeout shows no difference in the engine.
        var verdict = first.Assessment!.Verdict;
        if (verdict == Verdict.Timeout || later.Verdict == Verdict.Timeout) return first;
        var difference = (first.IsFinding || second.IsFinding) && verdict != later.Verdict ? Difference.Verdict
            : first.Answer is null || second.Answer is null || AreAlike(first.Answer, second.Answer) ? Difference.None
            : Unordered(first.Answer).SequenceEqual(Unordered(second.Answer)) ? Difference.Order
            : Difference.Shape;
        return difference == Difference.None ? first with { Difference = difference }
            : difference == Difference.Verdict && (!first.IsFinding || later.Verdict == Verdict.Wrong)
                ? second with { Difference = difference, Again = first, Step = first.Step }
                : first with { Difference = difference, Again = second };
    }

    /// <summary>The faces or polygons of an answer, in a form that no renumbering, reordering or choice of first corner changes.</summary>
    private static IEnumerable<string> Unordered(Answer answer)
    {
        var json = JsonText.Parse(JsonText.Compact(answer.Write));
        if (json.ValueKind != JsonValueKind.Object) return [json.GetRawText()];
        if (json.Optional("polygons") is not null) return json.Items("polygons").Select(Polygon).Order(StringComparer.Ordinal);
        string[] vertices = [.. json.Items("vertices").Select(vertex => vertex.GetRawText())];
        return json.Items("faces")
            .Select(face => Cycle([.. face.EnumerateArray().Select(index => vertices.ElementAtOrDefault(index.GetInt32()) ?? "")]))
            .Order(StringComparer.Ordinal);

        static string Polygon(JsonElement rings) =>
            string.Join(';', [.. rings.EnumerateArray().Take(1).Select(Ring), .. rings.EnumerateArray().Skip(1).Select(Ring).Order(StringComparer.Ordinal)]);

        static string Ring(JsonElement ring)
        {
            string[] points = [.. ring.EnumerateArray().Select(point => point.GetRawText())];
            return Cycle(points is [var first, .., var last] && first == last ? points[..^1] : points);
        }

        static string? Rotated(string[] points, int start) => string.Concat([.. points[start..], .. points[..start]]);

        static string Cycle(string[] points)
        {
            string? least = points.Min(StringComparer.Ordinal);
            return points.Index().Where(point => point.Item == least).Select(point => Rotated(points, point.Index)).Min(StringComparer.Ordinal) ?? "";
        }
    }
}
