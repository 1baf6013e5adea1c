using System.Globalization;
using System.Text.Json;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Pages;

/// <summary>A case file as the pages read it.</summary>
internal sealed class CaseView(JsonElement json)
{
    private readonly Lazy<Problem> problem = new(() => Problem.Read(json));

    public JsonElement Json => json;

    public Problem Problem => problem.Value;

    public JsonElement? Result => json.Optional("result");

    public string Log => json.Optional("stderr")?.AsText("stderr").TrimEnd() ?? "";

    public ExactPoint[] WitnessPoints => [.. ((string[])["point", "other"]).Select(name => PointOf(Witness?.Optional(name))).OfType<ExactPoint>()];

    /// <summary>The triangle of the result that the witness names.</summary>
    public long? WitnessTriangle => Witness?.Optional("triangle")?.AsInteger("triangle");

    /// <summary>The broken promises, or the reasons why a shape is invalid.</summary>
    public IEnumerable<(string Code, string Message, ExactPoint[] Places)> Defects =>
        from defect in json.ItemsIfAny("findings").Concat(Witness?.ItemsIfAny("findings") ?? [])
        let places = defect.ItemsIfAny("where").Select(place => PointOf(place.Optional("point"))).OfType<ExactPoint>()
        select (defect.Text("code"), defect.Text("message"), places.ToArray());

    private JsonElement? Witness => json.Optional("witness");

    /// <summary>What is wrong, in plain words.</summary>
    public string Sentence()
    {
        const string Refusal = "The engine refused: ";
        string message = json.Optional("message")?.AsText("message") ?? "";
        string? verdict = json.Optional("verdict")?.AsText("verdict");
        string sentence = verdict switch
        {
            "wrong" when Witness?.Text("kind") == "region" && WitnessPoints is [var point] => Region(point) ?? message,
            "refused" => $"The engine refused valid input: {(message.StartsWith(Refusal, StringComparison.Ordinal) ? message[Refusal.Length..] : message)}",
            "exact" or "pass" => "The engine's answer is right.",
            _ => message.Length > 0 ? message : $"The verdict is {verdict}.",
        };
        return json.Optional("again") is not { } again ? sentence : sentence + again.Text("difference") switch
        {
            "order" => " Asked again, it gave the same shape in another order.",
            "shape" => " Asked again, it gave another shape.",
            _ => $" Asked again, it got the verdict {again.Optional("verdict")?.AsText("verdict")}.",
        };
    }

    /// <summary>The short facts of the case, each with its heading.</summary>
    public IEnumerable<(string Name, string Text)> Facts()
    {
        foreach (var (field, name) in ((string, string)[])[("point", "Witness"), ("other", "Other point"), ("normal", "Normal")])
        {
            if (Witness?.Optional(field) is not { } given || PointOf(given) is not { } point) continue;
            var coordinates = Enumerable.Range(0, given.GetArrayLength()).Select(axis => point.Nearest[axis].ToString(CultureInfo.InvariantCulture));
            yield return (name, $"({string.Join(", ", coordinates)}){(point.IsDouble ? "" : ", to the nearest doubles")}");
        }

        if (Witness?.Optional("determinant") is { } determinant) yield return ("Determinant", Wording.Shortened(determinant.AsText("determinant"), 200));
        if (WitnessTriangle is { } triangle) yield return ("Triangle", $"Number {triangle} of the result, counted from 0");
        if (json.Text("operation") is OffsetProblem.Name or SweepProblem.Name) yield return ("Settings", json.Items("operands").Last().GetRawText());
        foreach (var defect in Defects) yield return ("Defect", defect.Message);
        if (json.Text("operation").StartsWith("predicate.", StringComparison.Ordinal)) yield return ("Points", json.Required("operands").GetRawText());
        else if (json.Optional("tolerance") is { } tolerance) yield return ("Tolerance", tolerance.GetRawText());
        if (json.Optional("chain") is { } chain) yield return ("Chain", $"Step {chain.Required("step")} of {chain.Required("steps")} is the first that fails.");
        string origin = string.Join(", ", ((string[])["family", "name", "seed", "index"]).SelectMany(field =>
            json.Optional(field) is { } value ? [$"{field} {(value.ValueKind == JsonValueKind.String ? value.Text() : value.GetRawText())}"] : (string[])[]));
        if (origin.Length > 0) yield return (json.Optional("original") is null ? "Case" : "Shrunk from", origin);
    }

    private static ExactPoint? PointOf(JsonElement? given) =>
        given is { ValueKind: JsonValueKind.Array } array && ShapeJson.TryReadPoint(array, planar: array.GetArrayLength() == 2) is { IsFinite: true } point
            ? point
            : null;

    /// <summary>Says which way the result errs, by the routines that confirmed the witness.</summary>
    private string? Region(ExactPoint point)
    {
        var site = Site.Of(point);
        if (Result is not { } result) return null;
        if (Problem is PlanarProblem or PlanarConstruction) return new Outline(ShapeJson.ReadPlanar(result)).Holds(site, Polygons.FillRule.ShellsAndHoles) ? Assessments.Extra : Assessments.Missing;
        if (Problem is not (SolidProblem or SolidConstruction) || ShapeJson.ReadSolid(result) is not Mesh mesh || !Surface.IsReadable(mesh)) return null;
        bool isInside = Problem is SolidProblem solid
            ? Truth.Holds(solid.Boolean, solid.Operands.Select(operand => new Surface(operand).Winding(site) > 0))
            : new Surface(((SolidConstruction)Problem).Truth()).Winding(site) > 0;
        return (isInside, new Surface(mesh).GeneralizedWinding(site).Value) switch
        {
            (_, < -0.5) => $"The witness point is {(isInside ? "inside" : "outside")} the true result, and the engine's result is inside out around it.",
            (true, > 1) => "The true result encloses the witness point once, but the engine's result encloses it more than once.",
            (true, _) => Assessments.Missing,
            _ => Assessments.Extra,
        };
    }
}
