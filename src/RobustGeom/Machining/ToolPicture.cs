using RobustGeom.Algebra;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Machining;

/// <summary>The tool's section, and on both sides of it the nearest that the mesh comes to the axis at each height during a translation.</summary>
internal static class ToolPicture
{
    private const int Steps = 24;

    /// <summary>It shows what comes within the tool's greatest radius of the tool. The triangle of a contact is red.</summary>
    public static Drawing Of(Workpiece part, Cutter tool, ToolMove translation, int? touched, CancellationToken cancellation)
    {
        Drawing drawing = new();
        ExactPoint2[] side = [.. tool.Frusta.SelectMany(part => new[] { ExactPoint2.FromRationals(part.LowRadius, part.Low), ExactPoint2.FromRationals(part.HighRadius, part.High) })];
        ExactPoint2[] outline = [.. side, .. Enumerable.Reverse(side).Select(Mirrored), side[0]];
        drawing.Fill(new PlanarShape([new Polygon([outline])]), Drawing.Tint, "tool");
        drawing.Line(outline, Drawing.Ink, 1.5, "profile");
        Rational top = tool.Frusta[^1].High, margin = new[] { tool.Widest, top / 4 }.Max(), limit = tool.Widest + margin;
        var (envelope, scale) = part.EnvelopeNear(tool.Grown(margin), translation, cancellation);
        foreach (ParabolicArc arc in envelope)
        {
            cancellation.ThrowIfCancellationRequested();
            Constructible from = Constructible.Max(arc.From, -margin * scale), to = Constructible.Min(arc.To, (top + margin) * scale);
            if (from > to) continue;
            ExactPoint2[] trace = [.. Enumerable.Range(0, Steps + 1).Select(step => from + ((to - from) * step / Steps))
                .Select(x => ExactPoint2.FromRationals(arc.Height.At(x).Sqrt().Approximate(), (x / scale).Approximate())).Where(point => point.X <= 2 * limit).Distinct()];
            var (colour, kind) = arc.Source == touched ? (Drawing.Accent, "contact") : (Drawing.Solid, "envelope");
            foreach (ExactPoint2[] copy in new[] { trace, Array.ConvertAll(trace, Mirrored) })
            {
                if (copy.Length == 1) drawing.Dot(copy[0], colour, 3, kind);
                if (copy.Length > 1) drawing.Line(copy, colour, 2, kind);
            }
        }

        return drawing;

        static ExactPoint2 Mirrored(ExactPoint2 point) => ExactPoint2.FromRationals(-point.X, point.Y);
    }
}
