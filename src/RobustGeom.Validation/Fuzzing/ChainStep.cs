using System.Text.Json;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Where a step's first operand came from. Each is used only when those before it are not valid operands.</summary>
internal enum Feed
{
    /// <summary>The start of the chain, in the first step.</summary>
    Start,

    /// <summary>The engine's result of the step before.</summary>
    Own,

    /// <summary>The exact intermediate.</summary>
    Exact,

    /// <summary>The exact intermediate, rounded to the engine's precision.</summary>
    Rounded,

    /// <summary>The first operand of the step before, once more.</summary>
    Repeated,
}

/// <summary>The step at which a chain ended: its first failure, or else the last step that it ran.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Count">The steps in the whole chain.</param>
/// <param name="Feeds">Where the first operand came from, in each step up to this one.</param>
/// <param name="DriftedSince">The first of the unbroken run of steps whose first operand is not known to be the exact intermediate, or null.</param>
/// <param name="Given">This step's first operand.</param>
/// <param name="Exact">The exact result of all the steps before this one. It is worked out when it is first wanted.</param>
internal sealed record ChainStep(int Number, int Count, IReadOnlyList<Feed> Feeds, int? DriftedSince, Operand Given, Lazy<Operand> Exact)
{
    /// <summary>Writes the field <c>chain</c>. The exact intermediate and its measure can be long, so a report may leave them out.</summary>
    public void WriteFields(Utf8JsonWriter writer, bool withIntermediate = true)
    {
        writer.WriteStartObject("chain");
        writer.WriteNumber("step", Number);
        writer.WriteNumber("steps", Count);
        writer.WriteString("fedFrom", WireNames.Of(Feeds[^1]));
        writer.WriteCompactObject("feeds", inner =>
        {
            foreach (var kind in Enum.GetValues<Feed>()) inner.WriteNumber(WireNames.Of(kind), Feeds.Count(feed => feed == kind));
        });
        if (DriftedSince is { } step) writer.WriteNumber("driftedSince", step);
        else writer.WriteNull("driftedSince");
        if (withIntermediate)
        {
            writer.WriteCompact("drift", inner => NumberJson.Write(inner, (Given.Measure() - Exact.Value.Measure()).ToDouble()));
            writer.WriteCompact("exactIntermediate", Exact.Value.Write);
        }

        writer.WriteEndObject();
    }
}
