using System.Text;

namespace RobustGeom.Engines.Processes;

/// <summary>Cuts bytes into lines as they come. White space at either end, byte order marks and blank lines are dropped.</summary>
internal sealed class LineBuffer
{
    private byte[] bytes = [];

    // The bytes from start to end are waiting, and those before scanned hold no line feed.
    private int start, scanned, end;

    /// <summary>No more room than <paramref name="most"/> is made ahead of need.</summary>
    public void Append(ReadOnlySpan<byte> chunk, long most)
    {
        if (end + chunk.Length > bytes.Length)
        {
            long needed = (long)end - start + chunk.Length;
            byte[] room = needed <= bytes.Length ? bytes : new byte[Math.Min(Math.Clamp(most, needed, 2 * needed), Array.MaxLength)];
            bytes.AsSpan(start..end).CopyTo(room);
            (bytes, scanned, end, start) = (room, scanned - start, end - start, 0);
        }

        chunk.CopyTo(bytes.AsSpan(end));
        end += chunk.Length;
    }

    /// <summary>The next whole line, or null if there is none yet.</summary>
    public byte[]? TakeLine()
    {
        while (bytes.AsSpan(scanned..end).IndexOf((byte)'\n') is var at and >= 0)
        {
            if (Take(scanned + at + 1) is { } line) return line;
        }

        scanned = end;
        return null;
    }

    /// <summary>The unfinished last line, or null if there is none.</summary>
    public byte[]? TakeRest() => Take(end);

    private byte[]? Take(int stop)
    {
        ReadOnlySpan<byte> line = bytes.AsSpan(start..stop);
        start = scanned = stop;
        line = (line.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line).Trim(" \t\r\n"u8);
        return line.IsEmpty ? null : line.ToArray();
    }
}
