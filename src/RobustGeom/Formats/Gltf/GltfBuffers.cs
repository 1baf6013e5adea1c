using System.Text;

namespace RobustGeom.Formats.Gltf;

/// <summary>The bytes of a glTF file's buffers. Each is loaded only if geometry needs it, so that images are never opened.</summary>
/// <param name="root">The whole document.</param>
/// <param name="chunk">The data of a GLB file.</param>
/// <param name="folder">Where the file is. With none, it may not refer to other files.</param>
internal sealed class GltfBuffers(JsonPlace root, Memory<byte>? chunk, string? folder)
{
    private readonly JsonPlace[] buffers = root["buffers"].Items, views = root["bufferViews"].Items;
    private readonly Dictionary<int, Memory<byte>> loaded = [];
    private readonly Dictionary<string, byte[]> files = [];
    private long fileBytes;

    /// <summary>The bytes of <paramref name="count"/> elements, from the <c>bufferView</c> and <c>byteOffset</c> of an accessor or the like.</summary>
    public (Memory<byte> Bytes, int Stride) Elements(JsonPlace user, int count, int size)
    {
        JsonPlace view = views[user["bufferView"].IndexInto(views)];
        Memory<byte> buffer = Buffer(view["buffer"].IndexInto(buffers));
        long start = view["byteOffset"].Count(0), length = view["byteLength"].Count(), offset = user["byteOffset"].Count(0);
        if (start + length > buffer.Length) throw view.Error($"the view ends at byte {start + length}, but its buffer has only {buffer.Length}");
        int stride = view["byteStride"].Count(0) is var given and > 0 ? given : size;
        if (stride < size || stride > 252) throw view["byteStride"].Expected($"a stride from {size} to 252");
        long needed = count == 0 ? 0 : ((count - 1L) * stride) + size;
        return offset + needed <= length
            ? (buffer.Slice((int)(start + offset), (int)needed), stride)
            : throw user.Error($"{count} elements end at byte {offset + needed}, but their view has only {length}");
    }

    private static byte[] Embedded(JsonPlace uri, string text)
    {
        int comma = text.IndexOf(',');
        if (comma < 0 || !text.AsSpan(0, comma).EndsWith(";base64", StringComparison.OrdinalIgnoreCase)) throw uri.Expected("a data URI in base64");
        try
        {
            string digits = Uri.UnescapeDataString(text[(comma + 1)..]);
            return Convert.FromBase64String(digits.EndsWith('=') ? digits : digits.PadRight((digits.Length + 3) & ~3, '='));
        }
        catch (FormatException)
        {
            throw uri.Error("the base64 data is broken");
        }
    }

    private Memory<byte> Buffer(int index)
    {
        if (loaded.TryGetValue(index, out Memory<byte> bytes)) return bytes;
        JsonPlace buffer = buffers[index], uri = buffer["uri"];
        int length = buffer["byteLength"].Count();
        if (!uri.Exists) bytes = index == 0 && chunk is { } data ? data : throw buffer.Error("the buffer has no URI, and no GLB chunk holds it");
        else if (uri.Text is var text && text.StartsWith("data:", StringComparison.OrdinalIgnoreCase)) bytes = Embedded(uri, text);
        else bytes = External(uri, text);
        return loaded[index] = length <= bytes.Length
            ? bytes[..length]
            : throw buffer.Error($"the buffer should have {length} bytes, but has only {bytes.Length}; it may be cut short");
    }

    private byte[] External(JsonPlace uri, string text)
    {
        try
        {
            string path = SideFile.Find(folder ?? throw new InvalidInputException("other files cannot be read from here; embed the buffer"), text);
            if (files.TryGetValue(path, out byte[]? bytes)) return bytes;
            FileInfo file = new(path);
            if (!file.Exists) throw new InvalidInputException("there is no such file");
            if ((fileBytes += file.Length) > ReadLimits.Current.FileBytes) throw new InvalidInputException(ReadLimits.Current.FileTooLarge);

            // A pipe or a device has no length either, and opening one might never end.
            return files[path] = file.Length == 0 ? [] : InputFile.Read(path, content => content);
        }
        catch (InvalidInputException error)
        {
            throw uri.Error($"{TextDecoding.Quote(Encoding.UTF8.GetBytes(text))}: {error.Message}");
        }
    }
}
