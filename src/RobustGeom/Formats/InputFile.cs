using RobustGeom.Meshes;

namespace RobustGeom.Formats;

/// <summary>Reads a user's file within <see cref="ReadLimits.FileBytes"/>, so that every failure names it.</summary>
internal static class InputFile
{
    private const int FirstBlock = 1 << 16, LargestBlock = 1 << 24, LeastStreamed = 1 << 22;

    /// <summary>Parses the whole of a file, which may also be a pipe. The path is put before the message of any refusal.</summary>
    public static T Read<T>(string path, Func<byte[], T> parse) => Open(path, stream => parse(AllOf(stream)));

    /// <summary>As the other overload, but a large STL file is streamed, and its mesh goes to <paramref name="ofStl"/>.</summary>
    public static T Read<T>(string path, ReadOptions options, Func<Mesh, T> ofStl, Func<byte[], T> parse) => Open(path, stream =>
        stream is { CanSeek: true, Length: >= LeastStreamed } && StlReader.TryStream(stream, options) is { } mesh ? ofStl(mesh) : parse(AllOf(stream)));

    /// <exception cref="InvalidInputException">The path is a folder, or no name that a file could have.</exception>
    public static Stream StreamOf(string path)
    {
        if (Directory.Exists(path)) throw new InvalidInputException("this is a folder, not a file");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (ArgumentException error)
        {
            throw new InvalidInputException("this is not the name of a file", error);
        }
    }

    /// <summary>Why a file could not be read, or null if the exception is a fault of ours.</summary>
    public static string? CauseOf(Exception error) => error switch
    {
        InvalidInputException => error.Message,
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        UnauthorizedAccessException => "permission to read it is denied",
        IOException => $"cannot be read: {error.Message}",
        OutOfMemoryException => ReadLimits.NoMemory("to read this file"),
        _ => null,
    };

    /// <summary>Refuses a file over the limit before any of it is read. A pipe has no length, and passes.</summary>
    public static void RequireSize(Stream stream)
    {
        if (stream.CanSeek && stream.Length > ReadLimits.Current.FileBytes) throw new InvalidInputException(ReadLimits.Current.FileTooLarge);
    }

    /// <summary>All of a stream that has not been read from.</summary>
    public static byte[] AllOf(Stream stream)
    {
        // Devices and some system files can seek, and yet give no length.
        if (!stream.CanSeek || stream.Length == 0) return Drain(stream);
        byte[] bytes = RoomFor(stream.Length);
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length == bytes.Length ? bytes : bytes[..length];
    }

    private static T Open<T>(string path, Func<Stream, T> read)
    {
        if (path.Length == 0) throw new InvalidInputException("the name of an input file is empty");
        try
        {
            using Stream stream = StreamOf(path);
            RequireSize(stream);
            return read(stream);
        }
        catch (Exception error) when (CauseOf(error) is { } cause)
        {
            throw new InvalidInputException($"{path}: {cause}", error);
        }
    }

    // In blocks, since a buffer that doubles would hold three times what has come.
    private static byte[] Drain(Stream pipe)
    {
        List<ArraySegment<byte>> blocks = [];
        long total = 0;
        do
        {
            byte[] block = GC.AllocateUninitializedArray<byte>((int)Math.Clamp(total, FirstBlock, LargestBlock));
            blocks.Add(new(block, 0, pipe.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)));
            RequireRoom(total += blocks[^1].Count);
        }
        while (blocks[^1].Count == blocks[^1].Array!.Length);

        byte[] all = RoomFor(total);
        for (int at = 0, block = 0; block < blocks.Count; at += blocks[block++].Count) blocks[block].CopyTo(all, at);
        return all;
    }

    private static byte[] RoomFor(long length)
    {
        RequireRoom(length);
        return GC.AllocateUninitializedArray<byte>((int)length);
    }

    private static void RequireRoom(long length)
    {
        if (length > ReadLimits.Current.FileBytes) throw new InvalidInputException(ReadLimits.Current.FileTooLarge);
        if (length > Array.MaxLength) throw new InvalidInputException("the file is larger than 2 GiB, which only a whole STL file on disk may be");
    }
}
