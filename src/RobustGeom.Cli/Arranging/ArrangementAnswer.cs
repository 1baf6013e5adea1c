using System.Text.Json;
using RobustGeom.Arrangements;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;

namespace RobustGeom.Cli.Arranging;

/// <summary>What <c>arrange</c> prints.</summary>
internal sealed record ArrangementAnswer(CurveArrangement Arrangement, double Seconds, long FilteredDecisions, long ExactDecisions)
{
    public required bool IsChecked { get; init; }

    public required (string Point, ArrangementCell Cell)[] Located { get; init; }

    public required int? Trapezoids { get; init; }

    public required (string Name, Envelope Envelope)[] Envelopes { get; init; }

    public string Summary => string.Join(", ", Counts.Select(count => $"{count.Name} {count.Value}"));

    private IEnumerable<(string Name, int Value)> Counts =>
    [
        ("curves", Arrangement.Curves.Count), ("vertices", Arrangement.Vertices.Count), ("edges", Arrangement.Edges.Count), ("faces", Arrangement.Faces.Count),
        .. Trapezoids is int count ? [("trapezoids", count)] : Array.Empty<(string, int)>(),
    ];

    public void Write(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in Counts) writer.WriteNumber(name, value);
        writer.WriteStartArray("located");
        foreach (var (_, cell) in Located)
        {
            writer.WriteStartObject();
            writer.WriteString("kind", KindOf(cell));
            writer.WriteNumber("index", cell.Index);
            writer.WriteIndices("curves", cell.Curves);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        foreach (var (name, envelope) in Envelopes)
        {
            writer.WriteStartArray($"{name}Envelope");
            foreach (var (from, to, curves) in Pieces(envelope))
            {
                writer.WriteStartObject();
                writer.WritePropertyName("from");
                writer.WriteFinite(from);
                writer.WritePropertyName("to");
                writer.WriteFinite(to);
                writer.WriteIndices("curves", curves);
                writer.WriteEndObject();
            }

            writer.WriteEndArray();
        }

        if (IsChecked) writer.WriteBoolean("valid", true);
        writer.WriteNumber("filteredDecisions", FilteredDecisions);
        writer.WriteNumber("exactDecisions", ExactDecisions);
        writer.WriteNumber("seconds", Seconds);
        writer.WriteEndObject();
    }

    public void Print(string? path)
    {
        Terminal.Line($"an arrangement of {Arrangement.Curves.Count} {(Arrangement.Curves.Count == 1 ? "curve" : "curves")}");
        foreach (var (name, value) in Counts.Skip(1)) Answers.Row(name, value);
        if (IsChecked) Answers.Row("valid", "yes");
        foreach (var (point, cell) in Located)
        {
            Answers.Row($"at {point} ", $"{KindOf(cell)} {cell.Index}, {(cell is ArrangementFace face ? face.IsBounded ? "bounded" : "unbounded" : $"on {Names(cell.Curves)}")}");
        }

        if (path is not null) Answers.Row("written to", path);
        foreach (var (name, envelope) in Envelopes)
        {
            Terminal.Line($"the {name} envelope");
            foreach (var (from, to, curves) in Pieces(envelope)) Answers.Row($"x = {Number(from)} {(from == to ? "" : $"to {Number(to)} ")}", Names(curves));
        }

        static string Number(double x) => double.IsFinite(x) ? $"{x:G6}" : x < 0 ? "-inf" : "inf";
    }

    private static string KindOf(ArrangementCell cell) => cell switch { ArrangementVertex => "vertex", ArrangementEdge => "edge", _ => "face" };

    private static string Names(IReadOnlyList<int> curves) => $"{(curves.Count == 1 ? "curve" : "curves")} {string.Join(", ", curves)}";

    /// <summary>The intervals that are no gaps, and the breaks at which a curve shows that is on neither side.</summary>
    private static IEnumerable<(double From, double To, IReadOnlyList<int> Curves)> Pieces(Envelope envelope)
    {
        double from = double.NegativeInfinity;
        foreach (var (index, curves) in envelope.Intervals.Index())
        {
            bool isLast = index == envelope.Breaks.Count;
            double to = isLast ? double.PositiveInfinity : envelope.Breaks[index].Nearest.X;
            if (curves.Count > 0) yield return (from, to, curves);
            if (!isLast && envelope.AtBreaks[index].Except(curves).Except(envelope.Intervals[index + 1]).Any()) yield return (to, to, envelope.AtBreaks[index]);
            from = to;
        }
    }
}
