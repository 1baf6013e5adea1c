using System.Buffers;

namespace RobustGeom.Formats.PointLists;

/// <summary>How a table's rows hold their points, as its first row of numbers shows.</summary>
/// <param name="Separator">What stands between fields.</param>
/// <param name="Columns">Those of the coordinates, in the order of the axes.</param>
/// <param name="Width">The most fields that a row may have.</param>
/// <param name="Header">The header that chose the columns. With none, a row may hold nothing else.</param>
internal sealed record TableLayout(byte Separator, int[] Columns, int Width, Header? Header)
{
    private static readonly SearchValues<byte> Letters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"u8);

    /// <summary>Null if the line is no row of numbers under any separator.</summary>
    public static TableLayout? Of(ArraySegment<byte> line, Header? header)
    {
        Row row = new();
        foreach (byte separator in Row.Separators.Where(separator => header is not null && row.TrySplit(line, separator)))
        {
            bool fits = header!.IsCertain ? row.Count <= header.Names.Length : row.Count == header.Names.Length;
            if (fits && AreNumbers(header.Coordinates)) return new(separator, header.Coordinates, header.Names.Length, header);
        }

        // With no header to line up with, tabs are only blanks.
        foreach (byte separator in Row.Separators.Where(separator => separator != '\t' && row.TrySplit(line, separator)))
        {
            int[] filled = [.. Enumerable.Range(0, row.Count).SkipWhile(column => row[column].IsEmpty)];
            if (filled.Length >= (separator == Row.Blanks ? 1 : 2) && AreNumbers(filled)) return new(separator, filled, row.Count, null);
        }

        return null;

        bool AreNumbers(int[] columns) => columns.All(column => CellNumbers.IsNumber(row[column]));
    }

    /// <summary>Whether a line above the first row looks less like a title than like a row with a mistake in it.</summary>
    public bool Resembles(ArraySegment<byte> line)
    {
        ReadOnlySpan<byte> text = line;
        if (HasDigit(text) && text.Trim(" \t,;|"u8).ContainsAny(" \t,;|"u8) && !text.ContainsAny(Letters)) return true;
        Row row = new();
        if (!row.TrySplit(line, Separator)) return text.TrimStart("\"+-"u8) is [>= (byte)'0' and <= (byte)'9', ..];
        if (row.Count > Width + 1) return false;
        int numbers = Columns.Count(column => CellNumbers.IsNumber(row[column]));
        return 2 * numbers > Columns.Length
            || (2 * numbers == Columns.Length && CellNumbers.IsNumber(row[Columns[0]]))
            || (Columns.All(column => CouldBeValue(row[column])) && (numbers > 0 || Header is { IsCertain: true } || HasDigit(row[Columns[0]])));
    }

    private static bool HasDigit(ReadOnlySpan<byte> text) => text.ContainsAnyInRange((byte)'0', (byte)'9');

    // A garbled number, or one of the usual marks for a missing one.
    private static bool CouldBeValue(ReadOnlySpan<byte> field) => (HasDigit(field) && !Letters.Contains(field[0]))
        || TextDecoding.ToText(field[..Math.Min(field.Length, 8)]).ToUpperInvariant() is "" or "NA" or "N/A" or "NULL" or "NONE" or "-" or "?" or ['#', ..];
}
