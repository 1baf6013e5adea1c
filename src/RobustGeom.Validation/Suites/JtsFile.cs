using System.Xml;
using System.Xml.Linq;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Suites;

/// <summary>Reads the XML test files of the JTS Topology Suite, which GEOS and NetTopologySuite share.</summary>
internal static class JtsFile
{
    // A case, a test, an operation and its text.
    private const int OwnDepth = 4;

    /// <exception cref="InvalidInputException">The file cannot be read, or is no JTS test file.</exception>
    public static List<JtsTest> Read(string path) => InputFile.Read(path, bytes =>
    {
        XElement run = Load(bytes);
        return run.Name != "run"
            ? throw new InvalidInputException("this is no JTS test file: its root element is not <run>")
            : run.Elements("case").SelectMany((one, at) => Tests(one, at + 1)).ToList();
    });

    /// <summary>One case for each distinct question. The stored answers play no part.</summary>
    public static IEnumerable<GivenCase> Cases(string path, string family)
    {
        Dictionary<PlanarShape, GivenPlanar> shapes = [];
        return Read(path).SelectMany(CasesOf).DistinctBy(one => (one.Operation, one.Name));

        IEnumerable<GivenCase> CasesOf(JtsTest test)
        {
            string name = $"case {test.Case}: {test.Arguments}";
            GivenPlanar[] operands = [.. test.Operands.Select(shape => shapes.TryGetValue(shape, out var known) ? known : shapes[shape] = new(shape))];
            if (test.Name == JtsTest.IsValid) return [GivenCase.Validity(family, name, operands[0])];
            if (test.Name == JtsTest.AreaTest)
            {
                return Enum.GetValues<BooleanOperation>().Select(operation => GivenCase.Boolean(operation, family, name, operands))
                    .Append(GivenCase.Boolean(
                        BooleanOperation.Difference, family, $"case {test.Case}: {test.Arguments[^1]}, {test.Arguments[0]}", [operands[1], operands[0]]));
            }

            if (test.Boolean is not { } boolean) return [GivenCase.Skipped(null, family, name + test.Name, "it is no overlay or validity test")];
            if (operands is [{ IsPolygonal: true } all]) operands = all.Parts();
            return operands is [] or [{ IsPolygonal: true }]
                ? [GivenCase.Skipped("planar.union", family, name, "it is a union of fewer than two polygons")]
                : [GivenCase.Boolean(boolean, family, name, operands)];
        }
    }

    /// <summary>WKT, or WKB in hexadecimal, which may be broken over lines.</summary>
    public static PlanarShape Geometry(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))) is [_, ..] packed && packed.All(char.IsAsciiHexDigit)
            ? Wkb.ParseHex(packed) : Wkt.Parse(text);

    private static XElement Load(byte[] bytes)
    {
        // Only descriptions go beyond ASCII, so the encoding that the file declares, rightly or not, does not matter.
        string text = TextDecoding.ToText(TextDecoding.Decode(bytes)).TrimEnd('\u001A');
        if (string.IsNullOrWhiteSpace(text)) throw new InvalidInputException("the file is empty");
        try
        {
            // The text of a tree is gathered by recursion, so its depth is checked first.
            using (XmlReader ahead = Open())
            {
                while (ahead.Read())
                {
                    if (ahead.Depth - OwnDepth <= ReadLimits.Current.Nesting) continue;
                    throw new InvalidInputException($"line {((IXmlLineInfo)ahead).LineNumber}: {ReadLimits.Current.TooDeep}");
                }
            }

            using XmlReader reader = Open();
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new InvalidInputException($"not valid XML: {error.Message}", error);
        }

        // A DTD is passed over, so no entity is expanded and nothing is fetched.
        XmlReader Open() => XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
    }

    private static IEnumerable<JtsTest> Tests(XElement test, int number)
    {
        Dictionary<string, PlanarShape> operands = [];
        foreach (XElement op in test.Elements("test").Elements("op"))
        {
            JtsTest read = new(number, (op.Attribute("name")?.Value ?? throw At(op, "<op> has no name")).Trim().ToLowerInvariant(), "", [], op.Value.Trim());
            string[] letters = read.Boolean is null && read.Name is not (JtsTest.IsValid or JtsTest.AreaTest)
                ? []
                : [Letter(op, "arg1") ?? "A", .. Letter(op, "arg2") is { } second ? [second] : Array.Empty<string>()];
            if (letters.Length == 1 && read.Name != JtsTest.IsValid && read.Boolean != BooleanOperation.Union) throw At(op, $"{read.Name} needs two operands");
            yield return read with { Arguments = string.Join(", ", letters), Operands = [.. letters.Select(Operand)] };
        }

        static string? Letter(XElement op, string name) => op.Attribute(name)?.Value.Trim().ToUpperInvariant() is ("A" or "B") and var letter ? letter : null;

        PlanarShape Operand(string letter)
        {
            if (operands.TryGetValue(letter, out var known)) return known;
            XElement element = test.Element(letter.ToLowerInvariant()) ?? throw At(test, $"operand {letter} is missing");
            if (element.Attribute("file") is not null) throw At(element, $"operand {letter} is in another file, and only operands in this one are read");
            try
            {
                return operands[letter] = Geometry(element.Value);
            }
            catch (InvalidInputException error)
            {
                throw At(element, $"operand {letter}: {error.Message}");
            }
        }

        InvalidInputException At(XElement element, string cause) => new($"line {((IXmlLineInfo)element).LineNumber}, case {number}: {cause}");
    }
}

/// <summary>One <c>op</c> element of a JTS file.</summary>
/// <param name="Case">The place of its case in the file, from 1.</param>
/// <param name="Name">The operation, in lower case.</param>
/// <param name="Arguments">The operands' letters, such as <c>B, A</c>.</param>
/// <param name="Operands">Read only for overlay and validity tests. A union of one operand unites that operand's parts.</param>
/// <param name="Stored">The text of the stored answer.</param>
internal sealed record JtsTest(int Case, string Name, string Arguments, IReadOnlyList<PlanarShape> Operands, string Stored)
{
    public const string IsValid = "isvalid", AreaTest = "overlayareatest";

    /// <summary>The overlay, whichever algorithm or measure of it the test names.</summary>
    public BooleanOperation? Boolean => (Name is [.. var plain, 'n', 'g'] ? plain : Name is [.. var snapped, 's', 'r'] ? snapped : Name) switch
    {
        "union" or "unionarea" or "unionlength" => BooleanOperation.Union,
        "intersection" => BooleanOperation.Intersection,
        "difference" => BooleanOperation.Difference,
        "symdifference" => BooleanOperation.Xor,
        _ => null,
    };
}
