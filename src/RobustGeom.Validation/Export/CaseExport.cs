using System.Globalization;
using System.Text;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Svg;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging.Curved;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Export;

/// <summary>One file of an exported case.</summary>
/// <param name="Name">A plain file name, which holds none of the user's text.</param>
/// <param name="Bytes">The content.</param>
/// <param name="Loss">What the format could not hold, and which file does. Null when nothing is lost.</param>
internal sealed record ExportedFile(string Name, byte[] Bytes, string? Loss = null);

/// <summary>Turns a case file into files that other programs read, and into an xunit test.</summary>
internal static class CaseExport
{
    /// <summary>The operands (a, b, ...), the result if there was one, the truth, and last the test.</summary>
    /// <param name="caseFile">The parsed case.</param>
    /// <param name="format">An extension without its dot. Null means OFF or WKT.</param>
    /// <param name="call">The static method that the test calls as the engine. Null leaves a place to fill in.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">It is no case, the format does not fit it, or the method's name is not one.</exception>
    public static IReadOnlyList<ExportedFile> Files(JsonElement caseFile, string? format = null, string? call = null, CancellationToken cancellation = default)
    {
        Problem problem = Problem.Read(caseFile);
        if (problem.DefectIn(Generators.Precision.Exact) is { } defect) throw new InvalidInputException(defect);
        ExportedFile test = XunitSource.Of(problem, caseFile, call);
        JsonElement? result = caseFile.Optional("result");
        return [.. problem switch
        {
            SolidProblem solid => Named(solid.Operands, result is { } json ? ShapeJson.ReadSolid(json) : null,
                    SolidBoolean.Compute(solid.Boolean, solid.Operands, null, cancellation))
                .SelectMany(one => ShapeExport.Files(one.Name, one.Shape, format, cancellation)),
            PlanarProblem planar => Named(planar.Operands, result is { } json ? ShapeJson.ReadPlanar(json) : null,
                    PlanarBoolean.Compute(planar.Boolean, planar.Operands, cancellation: cancellation))
                .SelectMany(one => ShapeExport.Files(one.Name, one.Shape, format, cancellation)),
            CurvedProblem curved => format is null or "svg"
                ? Named(curved.Operands, result is { } json ? ShapeJson.ReadCurved(json) : null, curved.Truth(cancellation)).Select(one => Drawing(one.Name, one.Shape))
                : throw new InvalidInputException($"a case of {problem.Operation} has curves, which only svg can hold"),

            // A shape has many triangulations, and what is true of them all is that they cover the operand.
            TriangulationProblem cut => Named([cut.Shape], result is { } json ? ShapeJson.ReadPlanar(Written(cut, json)) : null, cut.Shape)
                .SelectMany(one => ShapeExport.Files(one.Name, one.Shape, format, cancellation)),
            SolidConstruction made => Others(made).Concat(Named(made.Solids, result is { } json ? ShapeJson.ReadSolid(json) : null, made.Truth(cancellation))
                .SelectMany(one => ShapeExport.Files(one.Name, one.Shape, format, cancellation))),
            PlanarConstruction made => Others(made).Concat(Named(made.Shapes, result is { } json ? made.ReadResult(json) : null, made.Truth(cancellation))
                .SelectMany(one => ShapeExport.Files(one.Name, one.Shape, format, cancellation))),
            ValidityProblem validity => ShapeExport.Files("a", validity.Shape, format, cancellation)
                .Concat(Answers(validity, result, validity.AnsweredBy(PlanarCheck.Run(validity.Shape, cancellation).Valid))),
            PredicateProblem query when format is null => Answers(query, result, TruthOf(query)).Prepend(Points([.. query.Points.Select(point => (ExactPoint)point)], query.Predicate.Dimension)),
            _ => throw new InvalidInputException($"a case of {problem.Operation} has only points, so no format can be chosen"),
        }, test];
    }

    /// <summary>The files of the case at a path; with <paramref name="original"/>, as it was before any shrinking.</summary>
    public static IReadOnlyList<ExportedFile> FilesOf(string path, string? format, string? call, bool original, CancellationToken cancellation) =>
        StoredJson.Read(path, "case to export", caseFile => Files(original ? Unshrunk(caseFile) : caseFile, format, call, cancellation));

    public static ExportedFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static JsonElement Unshrunk(JsonElement caseFile) => caseFile.Optional("original") is not { ValueKind: JsonValueKind.Object } original
        ? caseFile
        : JsonText.Parse(JsonText.CompactObject(writer =>
        {
            foreach (var field in original.EnumerateObject()) field.WriteTo(writer);
            if (caseFile.Optional("engine") is { } engine) writer.WriteCompact("engine", engine.WriteTo);
        }));

    private static IEnumerable<(string Name, T Shape)> Named<T>(IReadOnlyList<T> operands, T? result, T truth)
        where T : class
    {
        foreach (var (at, operand) in operands.Index()) yield return (at < 26 ? $"{(char)('a' + at)}" : $"operand{at + 1}", operand);
        if (result is not null) yield return ("result", result);
        yield return ("truth", truth);
    }

    // An answer may have several spellings, of which it writes one.
    private static JsonElement Written(Problem problem, JsonElement result) => JsonText.Parse(JsonText.Compact(problem.ReadAnswer(result).Write));

    private static IEnumerable<ExportedFile> Answers(Problem problem, JsonElement? result, Answer truth)
    {
        if (result is { } given) yield return Text("result.txt", $"{Written(problem, given).GetRawText().Trim('"')}\n");
        yield return new("truth.txt", [.. JsonText.Compact(truth.Write), (byte)'\n']);
    }

    private static Answer TruthOf(PredicateProblem query) => query.AnsweredBy(query.Predicate.Decide(query.Points));

    /// <summary>The operands that are no shapes: the points, or the settings.</summary>
    private static IEnumerable<ExportedFile> Others(Construction made) => made.Cloud is { } points
        ? [Points(points, made.Dimension)]
        : JsonText.Parse(JsonText.CompactObject(made.WriteFields)).Items("operands").Skip(made.Solids.Count + made.Shapes.Count)
            .Select(settings => Text("settings.json", settings.GetRawText() + "\n"));

    /// <summary>What doubles cannot hold is given in the protocol's form instead.</summary>
    private static ExportedFile Drawing(string name, CurvedPath path) => path.Points.All(point => point.IsDouble && point.IsFinite) && CurvedJudge.LargestCoordinate([path]) < double.MaxValue / 2
        ? Text($"{name}.svg", SvgWriter.Text(
            [.. path.Contours.Where(contour => contour.Length > 0).Select(contour => Array.ConvertAll(contour, piece => new NearEdge(piece.Points)))], path.Fill))
        : new($"{name}.json", [.. JsonText.Compact(writer => ShapeJson.WriteCurved(writer, path)), (byte)'\n']);

    private static ExportedFile Points(ExactPoint[] points, int dimension) => Text("points.txt", string.Concat(points.Select(point =>
        string.Join(' ', Enumerable.Range(0, dimension).Select(axis =>
            point.IsDoubleOn(axis) ? point.Nearest[axis].ToString(CultureInfo.InvariantCulture) : point.Coordinate(axis).ToString())) + "\n")));
}
