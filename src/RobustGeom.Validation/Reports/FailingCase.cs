using System.Numerics;
using System.Text;
using System.Text.Json;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>What a report keeps of every failing case: enough to know it again, and to make it again.</summary>
internal sealed record FailingCase(string Hash, Verdict Verdict, IReadOnlyList<string> Causes, CaseOrigin Origin, long Number, int Size)
{
    /// <summary>For a chain, the step that failed.</summary>
    public int? Step { get; init; }

    public bool IsFlaky { get; init; }

    /// <summary>Whether the baseline lacks it. Null if there is no baseline.</summary>
    public bool? IsNew { get; init; }

    /// <summary>The baseline's verdict, if the case has got worse since.</summary>
    public Verdict? Was { get; init; }

    /// <summary>
    /// The least case of a group is its example, in whatever order shards bring them. Sizes count by powers of two,
    /// so that a long run changes its mind, and shrinks again, only a few times.
    /// </summary>
    public (bool IsKnown, bool IsFlaky, int SizeClass, long Number) Rank => (IsNew == false, IsFlaky, BitOperations.Log2((uint)Size), Number);

    public static FailingCase Read(JsonElement json) => new(
        json.Text("hash"),
        json.Required("verdict").AsEnum<Verdict>("verdict"),
        json.Texts("causes"),
        new(json.Text("operation"), json.Text("family"), json.Optional("seed")?.AsInteger("seed"), (int?)json.Optional("index")?.AsInteger("index"),
            json.Optional("name")?.AsText("name")),
        json.Integer("number"),
        (int)json.Integer("size"))
    {
        Step = (int?)json.Optional("step")?.AsInteger("step"),
        IsFlaky = json.Optional("flaky")?.AsBoolean("flaky") ?? false,
        IsNew = json.Optional("new")?.AsBoolean("new"),
        Was = json.Optional("was")?.AsEnum<Verdict>("was"),
    };

    /// <summary>The case as one line of JSON.</summary>
    public string ToLine() => Encoding.UTF8.GetString(JsonText.CompactObject(WriteFields));

    public void WriteFields(Utf8JsonWriter writer)
    {
        writer.WriteString("hash", Hash);
        writer.WriteString("verdict", WireNames.Of(Verdict));
        writer.WriteStrings("causes", Causes);
        writer.WriteString("operation", Origin.Operation);
        CaseFile.WriteOrigin(writer, Origin, Number);
        writer.WriteNumber("size", Size);
        if (Step is { } step) writer.WriteNumber("step", step);
        if (IsFlaky) writer.WriteBoolean("flaky", true);
        if (IsNew is { } isNew) writer.WriteBoolean("new", isNew);
        if (Was is { } was) writer.WriteString("was", WireNames.Of(was));
    }
}
