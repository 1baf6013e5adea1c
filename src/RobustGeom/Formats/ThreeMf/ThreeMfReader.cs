using RobustGeom.Formats.Scenes;

namespace RobustGeom.Formats.ThreeMf;

/// <summary>Reads what a 3MF file builds, by the 3MF Core Specification and its Production Extension.</summary>
internal sealed class ThreeMfReader
{
    private const string Relationships = "/_rels/.rels", UsualRoot = "/3D/3dmodel.model";

    private readonly Package package;
    private readonly ReadOptions options;
    private readonly ModelPart root;
    private readonly Dictionary<string, ModelPart> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly SortedSet<string> notes = new(StringComparer.Ordinal);

    // Null while an object's own components are being followed.
    private readonly Dictionary<ModelObject, SceneNode?> nodes = [];

    private ThreeMfReader(Package package, ReadOptions options)
    {
        (this.package, this.options) = (package, options);
        root = Part(RootName());
    }

    private LengthUnit Unit => root.Unit ?? LengthUnit.Millimeter;

    public static bool Recognizes(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static MeshDocument Read(byte[] bytes, ReadOptions options)
    {
        using Package package = new(bytes, options.Cancellation);
        return new ThreeMfReader(package, options).Build();
    }

    private MeshDocument Build()
    {
        if (!root.Build.HasShape) throw Package.Error(root.Build.Part, 0, "the model has no <build>");
        if (root.Build.Components.Count == 0 && root.Objects.Count > 0) notes.Add("the build has no items, so none of the file's objects is read");
        return new(Node(root.Build, 0).Flatten(options.Cancellation), Unit, notes);
    }

    private string RootName()
    {
        if (!package.Has(Relationships))
        {
            return package.Has(UsualRoot) ? UsualRoot : throw new InvalidInputException("this is a zip archive with no 3MF model in it; unpack it first");
        }

        HashSet<string> targets = new(StringComparer.OrdinalIgnoreCase);
        package.Read(Relationships, xml =>
        {
            if (xml.LocalName != "Relationship" || xml.GetAttribute("Type") != ModelPart.StartRelationship) return;
            if (xml.GetAttribute("TargetMode") == "External") throw new InvalidInputException("the model is outside the archive, which 3MF does not allow");
            targets.Add(Package.PartName(xml.GetAttribute("Target") ?? ""));
            if (targets.Count > 1) throw new InvalidInputException("more than one part is named as the root model");
        });
        return targets.SingleOrDefault() ?? throw new InvalidInputException("this is a zip archive whose _rels/.rels names no 3MF model");
    }

    private ModelPart Part(string name) => parts.TryGetValue(name, out ModelPart? part) ? part : parts[name] = new(package, name, options.KeepBadIndices);

    private SceneNode Node(ModelObject shape, int depth)
    {
        if (shape.Note is { } note) notes.Add(note);
        if (!shape.HasShape || (shape.Unread is not null && shape.Corners.Count == 0))
        {
            throw Package.Error(shape.Part, shape.Line, shape.Unread is null
                ? "the object has neither a mesh nor components"
                : $"the object is made of <{shape.Unread}>, an extension that is not supported");
        }

        if (shape.Unread is not null) notes.Add($"<{shape.Unread}>, an extension that the file does not require, is left out of a mesh");
        nodes[shape] = null;
        SceneNode node = shape.Components.Count == 0
            ? new(shape.Points.Count, shape.Corners.Count / 3, () => new([.. shape.Points], [.. shape.Corners], null))
            : new(shape.Components.Select(component => (Follow(shape, component.Part, component.Id, component.Line, depth + 1), component.Placement)));
        return node.Excess is { } excess ? throw Package.Error(shape.Part, shape.Line, excess) : nodes[shape] = node;
    }

    private SceneNode Follow(ModelObject user, string partName, long id, int line, int depth)
    {
        ModelPart part = package.Has(partName) ? Part(partName) : throw Error($"the archive has no part {partName}");
        if (part != parts[user.Part] && parts[user.Part] != root) throw Error("only the root model may refer to another part");
        if (part.Unit is { } unit && unit != Unit) throw Error($"the unit of {partName} is {unit.Name()}, but that of the root model is {Unit.Name()}");
        if (!part.Objects.TryGetValue(id, out ModelObject? shape)) throw Error($"there is no object {id} in {partName}");
        if (nodes.TryGetValue(shape, out SceneNode? node) && node is null) throw Error($"object {id} contains itself, so the components form a cycle");
        if (depth + (node?.Height ?? 0) > ReadLimits.Current.Nesting) throw Error(ReadLimits.Current.TooDeep);
        return node ?? Node(shape, depth);

        InvalidInputException Error(string cause) => Package.Error(user.Part, line, cause);
    }
}
