using System.Text;
using System.Xml;
using RobustGeom.Formats.Scenes;

namespace RobustGeom.Formats.ThreeMf;

/// <summary>One XML model part of a 3MF file, with its references not yet followed.</summary>
internal sealed class ModelPart
{
    public const string Core = Schemas + "core/2015/02";
    public const string StartRelationship = Schemas + "2013/01/3dmodel";

    /// <summary>How far below <c>model</c> a <c>vertex</c> is.</summary>
    public const int Depth = 5;

    private const string Schemas = "http://schemas.microsoft.com/3dmanufacturing/";
    private const string Draft = Schemas + "2013/01", Production = Schemas + "production/2015/06", Slice = Schemas + "slice/2015/07";

    // We follow the production extension, and the others leave the meshes as they are.
    private static readonly string[] Understood = [Core, Production, Slice, Schemas + "material/2015/02", Schemas + "trianglesets/2021/07"];

    private readonly string name;
    private readonly bool keepBadIndices;
    private readonly ReadLimits limits = ReadLimits.Current;

    // The open element at each depth, or null where it is one whose content is passed over.
    private readonly string?[] open = new string?[Depth + 1];
    private string core = Core;
    private ModelObject current;
    private long vertices, triangles, instances;

    public ModelPart(Package package, string name, bool keepBadIndices)
    {
        (this.name, this.keepBadIndices) = (name, keepBadIndices);
        current = Build = new(name, 0);
        package.Read(name, Visit);
    }

    public LengthUnit? Unit { get; private set; }

    public Dictionary<long, ModelObject> Objects { get; } = [];

    public ModelObject Build { get; }

    private static string Quote(string text) => TextDecoding.Quote(Encoding.UTF8.GetBytes(text));

    private static int LineOf(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private static string Required(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) ?? throw new InvalidInputException($"<{xml.LocalName}> has no attribute '{attribute}'");

    private static long Integer(XmlReader xml, string attribute) =>
        Required(xml, attribute) is var text && NumberTokens.TryParseInteger(Encoding.UTF8.GetBytes(text.Trim()), out long value)
            ? value
            : throw new InvalidInputException($"expected an integer for '{attribute}', but found {Quote(text)}");

    private static double Number(string text) => NumberTokens.TryParseDecimal(Encoding.UTF8.GetBytes(text.Trim()), out double value)
        ? value
        : throw new InvalidInputException(text.Contains(',')
            ? $"{Quote(text)} has a decimal comma; 3MF needs a decimal point"
            : $"expected a number, but found {Quote(text)}");

    private static Placement Transform(string? text)
    {
        if (string.IsNullOrWhiteSpace(text)) return Placement.Identity;
        double[] numbers = [.. text.Split((char[]?)null, 13, StringSplitOptions.RemoveEmptyEntries).Select(Number)];
        return numbers.Length == 12 && numbers.All(double.IsFinite)
            ? Placement.Of(numbers)
            : throw new InvalidInputException($"a transform is 12 finite numbers, but this is {Quote(text)}");
    }

    private void Visit(XmlReader xml)
    {
        int depth = xml.Depth;
        if (depth > Depth) return;
        if (depth == 0) Start(xml);
        string? parent = depth == 0 ? "" : open[depth - 1];
        string element = xml.LocalName;
        open[depth] = null;
        if (parent is null) return;
        if (xml.NamespaceURI != core)
        {
            if ((parent == "mesh" && !Understood.Contains(xml.NamespaceURI)) || (parent == "object" && !current.HasShape)) current.Unread = element;
            return;
        }

        switch (parent, element)
        {
            case ("vertices", "vertex"):
                if (++vertices > limits.Elements) throw new InvalidInputException(limits.TooMany("vertices"));
                current.Points.Add(new(Number(Required(xml, "x")), Number(Required(xml, "y")), Number(Required(xml, "z"))));
                return;
            case ("triangles", "triangle"):
                if (++triangles > limits.Elements) throw new InvalidInputException(limits.TooMany("triangles"));
                current.Corners.AddRange(Corner(xml, "v1"), Corner(xml, "v2"), Corner(xml, "v3"));
                return;
            case ("components", "component") or ("build", "item"):
                if (++instances > limits.Elements) throw new InvalidInputException(limits.TooMany("instances"));
                string part = xml.GetAttribute("path", Production) is { Length: > 0 } path ? Package.PartName(path) : name;
                current.Components.Add((part, Integer(xml, "objectid"), Transform(xml.GetAttribute("transform")), LineOf(xml)));
                return;
            case ("resources", "object"):
                StartObject(xml);
                break;
            case ("object", "mesh" or "components") or ("model", "build"):
                if (element == "build") current = Build;
                if (current.HasShape) throw new InvalidInputException($"<{element}> is one too many in this <{parent}>");
                (current.HasShape, current.Unread) = (true, null);
                break;
            case ("", "model") or ("model", "resources") or ("mesh", "vertices" or "triangles"):
                break;
            case ("mesh" or "vertices" or "triangles" or "components" or "build", _):
                throw new InvalidInputException($"<{element}> does not belong in <{parent}>");
            default:
                return;
        }

        open[depth] = element;
    }

    private void Start(XmlReader xml)
    {
        if (xml is not { LocalName: "model", NamespaceURI: Core or Draft })
        {
            throw new InvalidInputException($"expected a 3MF <model>, but found <{xml.LocalName}> of the namespace '{xml.NamespaceURI}'");
        }

        core = xml.NamespaceURI;
        if (xml.GetAttribute("unit") is { } unit)
        {
            Unit = LengthUnits.Named(unit.Trim()) ?? throw new InvalidInputException($"{Quote(unit)} is not a unit of 3MF");
        }

        foreach (string prefix in (xml.GetAttribute("requiredextensions") ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            string extension = xml.LookupNamespace(prefix) ?? prefix;
            if (!Understood.Contains(extension)) throw new InvalidInputException($"the file requires the extension {extension}, which is not supported");
        }
    }

    private void StartObject(XmlReader xml)
    {
        long id = Integer(xml, "id");
        if (Objects.Count >= limits.Elements) throw new InvalidInputException(limits.TooMany("objects"));
        current = new(name, LineOf(xml))
        {
            Note = xml.GetAttribute("meshresolution", Slice) == "lowres" ? "a mesh is only a coarse stand-in for slices, which are not read"
                : xml.GetAttribute("type") is "other" ? "an object of type 'other', such as a slicer's modifier or negative part, is read as a solid"
                : null,
        };
        if (!Objects.TryAdd(id, current)) throw new InvalidInputException($"there is already an object {id}");
    }

    private int Corner(XmlReader xml, string attribute)
    {
        long index = Integer(xml, attribute);
        return index >= 0 && index < current.Points.Count ? (int)index
            : keepBadIndices ? -1
            : throw new InvalidInputException(FaceList.OutOfRange(index, current.Points.Count, 0));
    }
}
