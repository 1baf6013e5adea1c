using RobustGeom.Formats.Scenes;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats.Gltf;

/// <summary>Turns the primitives of glTF meshes into triangles. Points and lines give their vertices alone.</summary>
internal sealed class GltfMeshes(JsonPlace root, GltfAccessors accessors, ISet<string> notes, ReadOptions options)
{
    private const string Draco = "KHR_draco_mesh_compression";

    private readonly JsonPlace[] meshes = root["meshes"].Items;
    private readonly Dictionary<(int Mesh, string Weights), SceneNode> made = [];
    private long displacements;

    /// <summary>The mesh of a node, with its morph targets at their default weights.</summary>
    public SceneNode Of(JsonPlace node)
    {
        int index = node["mesh"].IndexInto(meshes);
        JsonPlace mesh = meshes[index], weights = node["weights"].Exists ? node["weights"] : mesh["weights"];
        if (made.TryGetValue((index, weights.Path), out SceneNode? known)) return known;
        if (mesh["primitives"].Items is not [_, ..] primitives) throw mesh["primitives"].Expected("at least one primitive");
        double[] amounts = weights.Numbers(new double[weights.Items.Length]);
        int morphs = amounts.Count(amount => amount != 0);
        if (morphs > 0) notes.Add("morph targets are applied at their default weights");

        // Primitives that differ only in their material often share one accessor, and then they share its vertices.
        SceneNode whole = new(primitives
            .Where(primitive => primitive["attributes"].Exists ? Position(primitive).Exists : throw primitive["attributes"].Expected("an object"))
            .GroupBy(primitive => (Position(primitive).Count(), morphs > 0 ? primitive.Path : ""))
            .Select(group => (Sharing([.. group], amounts, morphs), Placement.Identity)));
        return whole.Excess is { } excess ? throw mesh.Error(excess) : made[(index, weights.Path)] = whole;
    }

    private static JsonPlace Position(JsonPlace primitive) => primitive["attributes"]["POSITION"];

    private static PrimitiveMode Mode(JsonPlace primitive) =>
        primitive["mode"].Count(4) is var mode and <= 6 ? (PrimitiveMode)mode : throw primitive["mode"].Expected("a mode from 0 to 6");

    private SceneNode Sharing(JsonPlace[] primitives, double[] weights, int morphs)
    {
        JsonPlace first = primitives[0], positions = accessors.At(Position(first));
        if (first["extensions"][Draco].Exists && !positions["bufferView"].Exists)
        {
            throw first.Error($"Draco compression ({Draco}) is not supported; export the file without it");
        }

        int vertices = accessors.CountOf(positions, isIndices: false);
        if ((displacements += (long)vertices * morphs) > ReadLimits.Current.Elements) throw first.Error(ReadLimits.Current.TooMany("morphed vertices"));
        if (primitives.Any(primitive => Mode(primitive) < PrimitiveMode.Triangles)) notes.Add("its points and lines give vertices, but no faces");
        return new(vertices, primitives.Sum(primitive => (long)TriangleCount(primitive, vertices)), () =>
        {
            List<int> corners = [];
            foreach (JsonPlace primitive in primitives) AddTriangles(primitive, vertices, corners);
            return new Mesh(Points(first, weights), [.. corners], null);
        });
    }

    private int TriangleCount(JsonPlace primitive, int vertices)
    {
        int count = primitive["indices"].Exists ? accessors.CountOf(accessors.At(primitive["indices"]), isIndices: true) : vertices;
        return Mode(primitive) switch
        {
            PrimitiveMode.Triangles => count % 3 == 0 ? count / 3 : throw primitive.Error($"{count} corners do not make whole triangles"),
            PrimitiveMode.TriangleStrip or PrimitiveMode.TriangleFan => Math.Max(count - 2, 0),
            _ => 0,
        };
    }

    private void AddTriangles(JsonPlace primitive, int vertices, List<int> corners)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var (count, mode) = (TriangleCount(primitive, vertices), Mode(primitive));
        uint[]? indices = count > 0 && primitive["indices"].Exists ? accessors.Indices(accessors.At(primitive["indices"])) : null;
        for (int i = 0; i < count; i++)
        {
            var (a, b, c) = mode switch
            {
                PrimitiveMode.Triangles => (3 * i, (3 * i) + 1, (3 * i) + 2),
                PrimitiveMode.TriangleStrip => (i, i + 1 + (i % 2), i + 2 - (i % 2)),
                _ => (i + 1, i + 2, 0),
            };
            corners.AddRange(Vertex(a), Vertex(b), Vertex(c));
        }

        int Vertex(int at) => indices is null ? at
            : indices[at] < vertices ? (int)indices[at]
            : options.KeepBadIndices ? -1
            : throw primitive["indices"].Error(FaceList.OutOfRange(indices[at], vertices, 0));
    }

    private ExactPoint[] Points(JsonPlace primitive, double[] weights)
    {
        ExactPoint[] points = accessors.Vectors(accessors.At(Position(primitive)));
        foreach (var (target, weight) in primitive["targets"].Items.Zip(weights))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (weight == 0 || !target["POSITION"].Exists) continue;
            JsonPlace accessor = accessors.At(target["POSITION"]);
            if (accessor["count"].Count() != points.Length) throw target.Error($"the target must have {points.Length} positions, as its primitive has");
            if (accessor["type"].Text != "VEC3") throw accessor["type"].Expected("VEC3");
            ExactPoint[] moves = accessors.Vectors(accessor);
            for (int i = 0; i < points.Length; i++)
            {
                Point3 at = points[i].Nearest, move = moves[i].Nearest;
                points[i] = new(at.X + (weight * move.X), at.Y + (weight * move.Y), at.Z + (weight * move.Z));
            }
        }

        return points;
    }
}
