using System.Buffers.Binary;
using System.Text.Json;
using RobustGeom.Points;

namespace RobustGeom.Formats.Gltf;

/// <summary>Typed views of the buffers, dense or sparse.</summary>
internal sealed class GltfAccessors(JsonPlace root, GltfBuffers buffers)
{
    private readonly JsonPlace[] accessors = root["accessors"].Items;

    public JsonPlace At(JsonPlace reference) => accessors[reference.IndexInto(accessors)];

    /// <summary>The number of elements, which data must back before memory is set aside for them.</summary>
    public int CountOf(JsonPlace accessor, bool isIndices)
    {
        const int MostWithoutData = 1 << 16;
        int count = accessor["count"].Count();
        string type = isIndices ? "SCALAR" : "VEC3";
        if (accessor["type"].Text != type) throw accessor["type"].Expected(type);
        if (accessor["bufferView"].Exists) buffers.Elements(accessor, count, Component(accessor, isIndices).Size * (isIndices ? 1 : 3));
        else if (!accessor["sparse"].Exists) throw accessor.Error("the accessor has no data");
        else if (count > MostWithoutData + (long)SparseIndices(accessor).Length) throw accessor.Error($"most of its {count} elements have no data");
        return count;
    }

    public ExactPoint[] Vectors(JsonPlace accessor)
    {
        var (type, size) = Component(accessor, isIndices: false);
        bool normalized = accessor["normalized"].Json.ValueKind == JsonValueKind.True;
        if (normalized && type == ComponentType.Float32) throw accessor.Error("floats cannot be normalized");
        double largest = (1 << ((8 * size) - (type is ComponentType.Int8 or ComponentType.Int16 ? 1 : 0))) - 1;
        return Dense(accessor, (source, count) =>
        {
            var (bytes, stride) = buffers.Elements(source, count, 3 * size);
            var vectors = new ExactPoint[count];
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<byte> element = bytes.Span[(i * stride)..];
                vectors[i] = new(Coordinate(element), Coordinate(element[size..]), Coordinate(element[(2 * size)..]));
            }

            return vectors;
        });

        double Coordinate(ReadOnlySpan<byte> bytes) => normalized ? Math.Max(Number(bytes, type) / largest, -1) : Number(bytes, type);
    }

    public uint[] Indices(JsonPlace accessor) => Dense(accessor, (source, count) => Integers(source, count, accessor));

    private static double Number(ReadOnlySpan<byte> bytes, ComponentType type) => type switch
    {
        ComponentType.Int8 => (sbyte)bytes[0],
        ComponentType.UInt8 => bytes[0],
        ComponentType.Int16 => BinaryPrimitives.ReadInt16LittleEndian(bytes),
        ComponentType.UInt16 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
        ComponentType.UInt32 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
        _ => (double)BinaryPrimitives.ReadSingleLittleEndian(bytes),
    };

    private static (ComponentType Type, int Size) Component(JsonPlace accessor, bool isIndices)
    {
        var type = (ComponentType)accessor["componentType"].Count();
        return (type, (type, isIndices) switch
        {
            (ComponentType.UInt8, _) or (ComponentType.Int8, false) => 1,
            (ComponentType.UInt16, _) or (ComponentType.Int16, false) => 2,
            (ComponentType.UInt32, true) or (ComponentType.Float32, false) => 4,
            _ => throw accessor["componentType"].Expected(isIndices ? "5121, 5123 or 5125" : "5120 to 5123, or 5126"),
        });
    }

    private uint[] Integers(JsonPlace source, int count, JsonPlace typed)
    {
        var (type, size) = Component(typed, isIndices: true);
        var (bytes, stride) = buffers.Elements(source, count, size);
        if (stride != size) throw source.Error("indices cannot have a stride");
        uint[] integers = new uint[count];
        for (int i = 0; i < count; i++) integers[i] = (uint)Number(bytes.Span[(i * size)..], type);
        return integers;
    }

    private uint[] SparseIndices(JsonPlace accessor)
    {
        JsonPlace indices = accessor["sparse"]["indices"];
        return Integers(indices, accessor["sparse"]["count"].Count(), indices);
    }

    private T[] Dense<T>(JsonPlace accessor, Func<JsonPlace, int, T[]> decode)
    {
        int count = accessor["count"].Count();
        T[] values = accessor["bufferView"].Exists ? decode(accessor, count) : new T[count];
        if (!accessor["sparse"].Exists) return values;
        if (accessor["sparse"]["count"].Count() > count) throw accessor["sparse"]["count"].Expected($"at most the accessor's {count} elements");
        uint[] indices = SparseIndices(accessor);
        foreach (var (index, value) in indices.Zip(decode(accessor["sparse"]["values"], indices.Length)))
        {
            values[index < count ? index : throw accessor["sparse"].Error($"index {index} is out of range: the accessor has {count} elements")] = value;
        }

        return values;
    }
}
