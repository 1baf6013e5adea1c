namespace RobustGeom.Formats.PointLists;

/// <summary>The fields of one line of a table, without their quotes and the blanks round them. One is used for line after line.</summary>
internal sealed class Row
{
    /// <summary>The separator that stands for any run of spaces and tabs.</summary>
    public const byte Blanks = (byte)' ';

    /// <summary>Nobody's points have more columns, and a line of nothing but separators must not take many times its own size.</summary>
    public const int MostFields = 16_384;

    private readonly List<ArraySegment<byte>> fields = [];

    /// <summary>The separators, from the least to the most likely to occur for some other reason.</summary>
    public static IReadOnlyList<byte> Separators { get; } = ";|\t, "u8.ToArray();

    /// <summary>Empty fields at the end do not count.</summary>
    public int Count => fields.Count;

    public ReadOnlySpan<byte> this[int index] => index < fields.Count ? fields[index] : default(ReadOnlySpan<byte>);

    /// <summary>The line with no blanks at its ends but for tabs, which may stand for empty fields, and no brackets round it.</summary>
    public static ArraySegment<byte> Trim(ArraySegment<byte> line)
    {
        ArraySegment<byte> bare = Without(line, " \t\u001A"u8);
        return bare.AsSpan().TrimEnd((byte)',') is ([(byte)'(', .., (byte)')'] or [(byte)'[', .., (byte)']']) and var bracketed
            ? bare[1..(bracketed.Length - 1)]
            : Without(line, " \u001A"u8);
    }

    /// <summary>False if a quotation is not closed or has text after it, or if there are too many fields.</summary>
    public bool TrySplit(ArraySegment<byte> line, byte separator)
    {
        fields.Clear();
        ReadOnlySpan<byte> padding = separator == '\t' ? " "u8 : " \t"u8, ends = separator == Blanks ? padding : new(in separator);
        while ((line = Without(line, padding)).Count > 0)
        {
            int quoted = line[0] == '"' ? QuotedLength(line) : 0;
            if (quoted < 0 || fields.Count == MostFields) return false;
            int length = line.AsSpan(quoted).IndexOfAny(ends) is var found and >= 0 ? quoted + found : line.Count;
            if (quoted > 0 && line.AsSpan(quoted..length).ContainsAnyExcept(padding)) return false;
            fields.Add(Without(quoted > 0 ? line[1..(quoted - 1)] : line[..length], padding));
            line = line[Math.Min(length + 1, line.Count)..];
        }

        while (fields is [.., { Count: 0 }]) fields.RemoveAt(fields.Count - 1);
        return true;
    }

    // A doubled quote stands for itself.
    private static int QuotedLength(ReadOnlySpan<byte> text)
    {
        for (int at = 1; at < text.Length; at++)
        {
            if (text[at] == '"' && (++at == text.Length || text[at] != '"')) return at;
        }

        return -1;
    }

    private static ArraySegment<byte> Without(ArraySegment<byte> text, ReadOnlySpan<byte> padding) =>
        text.AsSpan().IndexOfAnyExcept(padding) is var start and >= 0 ? text[start..(text.AsSpan().LastIndexOfAnyExcept(padding) + 1)] : text[..0];
}
