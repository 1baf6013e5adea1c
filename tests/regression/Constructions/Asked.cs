using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Constructions;

/// <summary>Judges answers that are written by hand. A verdict reads as its name, or as its witness's kind if it is wrong.</summary>
internal static class Asked
{
    public static Problem Read(string operation, string operands) => Problem.Read(JsonElement.Parse($$"""{"operation": "{{operation}}", "operands": {{operands}}}"""));

    public static ExactPoint[] Points(string wkt) => [.. Wkt.Parse($"MULTIPOINT ({wkt})").Points.Select(point => point.Lifted)];

    public static string Gets(this PlanarConstruction problem, string wkt, double tolerance, Promises promised = Promises.None) =>
        problem.AnsweredBy(Wkt.Parse(wkt)).Gets(tolerance, promised);

    public static string Gets(this SolidConstruction problem, Mesh result, double tolerance, Promises promised = Promises.None) =>
        problem.AnsweredBy(result).Gets(tolerance, promised);

    public static string Gets(this Answer answer, double tolerance, Promises promised = Promises.None) =>
        answer.Judge(tolerance, promised, default) is var assessment && assessment.Verdict == Verdict.Wrong ? assessment.Causes.Single() : WireNames.Of(assessment.Verdict);
}
