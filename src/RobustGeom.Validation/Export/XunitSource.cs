using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Export;

/// <summary>Writes a case as an xunit test on the public in-process API. Whatever the engine said enters only through <see cref="Literal"/>.</summary>
internal static partial class XunitSource
{
    private const int LongestMessage = 300, UnsteadyTimes = 50;

    public static ExportedFile Of(Problem problem, JsonElement caseFile, string? call)
    {
        if (call is not null && !MethodName().IsMatch(call)) throw new InvalidInputException($"\"{call}\" is not the full name of a method, such as My.Engine.Compute");
        var engine = caseFile.Optional("engine") is { } declared ? DeclarationJson.Read(declared) : null;
        double tolerance = caseFile.Required("tolerance").AsMagnitude("tolerance");
        string verdict = caseFile.Optional("verdict") is { } given ? WireNames.Of(given.AsEnum<Verdict>("verdict")) : "not reached";
        string message = caseFile.Optional("message")?.AsText("message") ?? "";
        string name = $"Case{problem.Fingerprint().Hash}Tests";
        var (slot, parameters) = SlotOf(problem);

        // Unqualified, a user's name could be taken for one of ours, such as Polygons or Engine.
        string function = call is not null
            ? $"global::{call}"
            : $"({parameters}) => throw new System.NotImplementedException(\"Replace this throw with a call to your engine.\")";
        string times = caseFile.Optional("again") is null ? "" : $", times: {UnsteadyTimes}";
        string promises = string.Join(" | ", (engine?.Promises ?? Promises.None).ToString().Split(", ").Select(promise => $"Promises.{promise}"));
        return CaseExport.Text($"{name}.cs", $$"""
            using RobustGeom.Validation.Generators;
            using RobustGeom.Validation.Judging;
            using RobustGeom.Validation.Testing;

            namespace RobustGeom.Exported;

            /// <summary>A case of {{problem.Operation}}, written by <c>robustgeom export</c>. It needs the packages RobustGeom.Validation and xunit.</summary>
            public sealed class {{name}}
            {
                private static readonly InProcessEngine Engine = new({{Literal(engine?.Name ?? "engine")}})
                {
                    {{slot}} = {{function}},
                    Precision = Precision.{{engine?.Precision ?? Precision.Exact}},
                    RelativeTolerance = 0,
                    AbsoluteTolerance = {{Number(tolerance)}},
                    Promises = {{promises}},
                };

                /// <summary>When the case was saved, its verdict was: {{verdict}}.</summary>
                [Xunit.Fact]
                public void TheEngineGetsItRight()
                {
                    // {{Literal(message.Length > LongestMessage ? message[..LongestMessage] + "..." : message)}}
                    Engine.AssertCase({{CaseLiteral(problem, "            ")}}{{times}});
                }
            }

            """.Replace("        // \"\"\n", "", StringComparison.Ordinal));
    }

    /// <summary>The problem as a raw string literal, with an operand to a line. It is written afresh, so it holds only our own words and numbers.</summary>
    public static string CaseLiteral(Problem problem, string indent)
    {
        var operands = JsonText.Parse(JsonText.CompactObject(problem.WriteFields)).Items("operands").Select(operand => $"{indent}  {operand.GetRawText()}");
        return $"\"\"\"\n{indent}{{\"operation\": \"{problem.Operation}\", \"operands\": [\n{string.Join(",\n", operands)}]}}\n{indent}\"\"\"";
    }

    /// <summary>A string literal in printable ASCII, so that it also cannot end a comment's line.</summary>
    private static string Literal(string text)
    {
        StringBuilder literal = new("\"");
        foreach (char c in text)
        {
            if (c is '"' or '\\') literal.Append('\\');
            if (c is >= ' ' and <= '~') literal.Append(c);
            else literal.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
        }

        return literal.Append('"').ToString();
    }

    // Digits alone would be an integer literal.
    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture) is var text && text.All(char.IsAsciiDigit) ? text + ".0" : text;

    private static (string Slot, string Parameters) SlotOf(Problem problem) => problem switch
    {
        SolidProblem => ("Solids", "operation, a, b"),
        PlanarProblem => ("Polygons", "operation, a, b"),
        CurvedProblem => ("Paths", "operation, a, b"),
        TriangulationProblem => ("Triangulate", "shape"),
        Construction made => made.Slot,
        ValidityProblem => ("IsValid", "shape"),
        PredicateProblem { Predicate: var predicate } when predicate == Predicate.Orient2d => ("Orient2d", "a, b, c"),
        PredicateProblem { Predicate: var predicate } when predicate == Predicate.Orient3d => ("Orient3d", "a, b, c, d"),
        PredicateProblem { Predicate: var predicate } when predicate == Predicate.InCircle => ("InCircle", "a, b, c, d"),
        PredicateProblem { Predicate: var predicate } when predicate == Predicate.InSphere => ("InSphere", "a, b, c, d, e"),
        PredicateProblem { Predicate: var predicate } when predicate == Predicate.Triangles => ("TrianglesMeet", "first, second"),
        _ => throw new NotSupportedException($"{problem.Operation} has no in-process form."),
    };

    [GeneratedRegex(@"\A@?[\p{L}_]\w*(\.@?[\p{L}_]\w*)*\z")]
    private static partial Regex MethodName();
}
