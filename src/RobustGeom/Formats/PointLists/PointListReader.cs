using System.Buffers;
using RobustGeom.Numbers;

namespace RobustGeom.Formats.PointLists;

/// <summary>
/// Reads a table with a point to a row. Titles and a header may stand above it. From the first row on, every line must fit,
/// so that no point is dropped unseen.
/// </summary>
internal sealed class PointListReader(ArraySegment<byte> text, CancellationToken cancellation)
{
    private const int MostTitles = 200;

    private static readonly SearchValues<byte> Filler = SearchValues.Create(" \t,;|\"\u001A\f"u8);

    private readonly TextScanner scanner = new(text, cancellation);
    private readonly List<(ArraySegment<byte> Line, int End)> titles = [];
    private ArraySegment<byte> line;
    private bool isComment, isStarted;
    private Header? header;

    /// <summary>Whether a row of several numbers stands near the start.</summary>
    public static bool Recognizes(ArraySegment<byte> text) => new PointListReader(text, default).SeekFirstRow() is { Columns.Length: > 1 };

    public (PointList Points, IReadOnlyList<string> Notes) Read()
    {
        if (SeekFirstRow() is not { } layout) return (WithoutRows(), []);
        var declared = CheckTitles(layout);
        CellNumbers numbers = new(scanner);
        PointList points = ReadRows(layout, numbers);
        numbers.Finish();
        if (declared is var (count, position) && count != points.Count)
        {
            throw ErrorAt(position, $"this line counts {count} points, but {points.Count} follow it");
        }

        List<string> notes = [];
        if (numbers.HasDecimalCommas) notes.Add("its commas are read as decimal commas");
        if (layout.Header?.LeftOut.ToArray() is [_, ..] names) notes.Add($"these columns are not read as coordinates: {string.Join(", ", names)}");
        if (layout is { Header: null, Columns.Length: > 3 })
        {
            notes.Add($"all its {points.Dimension} columns are read as coordinates; a header that names x, y and z would choose among them");
        }

        return (points, notes);
    }

    private static long? CountIn(ArraySegment<byte> line) => NumberTokens.TryParseInteger(line.AsSpan().Trim(" \t,;"u8), out long count) && count >= 0 ? count : null;

    private static bool IsSpreadsheetError(ReadOnlySpan<byte> text) => text.StartsWith("#N/A"u8) || text.StartsWith("#DIV/0!"u8)
        || text.StartsWith("#VALUE!"u8) || text.StartsWith("#REF!"u8) || text.StartsWith("#NUM!"u8) || text.StartsWith("#NAME?"u8);

    private static bool IsSummary(ReadOnlySpan<byte> label) => TextScanner.Is(label, "total"u8) || TextScanner.Is(label, "totals"u8)
        || TextScanner.Is(label, "grand total"u8) || TextScanner.Is(label, "sum"u8) || TextScanner.Is(label, "mean"u8) || TextScanner.Is(label, "average"u8);

    /// <summary>Moves to the end of the next line that holds something. A comment loses its mark.</summary>
    private bool NextLine()
    {
        while (scanner.Remaining > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            if (isStarted) scanner.Position++;
            isStarted = true;
            int start = scanner.Position;
            line = new(text.Array!, start, scanner.SkipLine().Length);
            int mark = line.AsSpan().TrimStart(" \t"u8) switch
            {
                // Some tables call their column of row numbers "#".
                [(byte)'#', (byte)',' or (byte)';', not ((byte)',' or (byte)';'), ..] => 0,

                // Where labels come first, "#7" is one, and where numbers do, "#N/A" is a hole.
                [(byte)'#', >= (byte)'0' and <= (byte)'9', ..] when header is { IsCertain: true } && !header.Coordinates.Contains(0) => 0,
                [(byte)'#', ..] and var error when IsSpreadsheetError(error) => 0,
                [(byte)'#' or (byte)'%', .. var rest] => line.Count - rest.Length,
                [(byte)'/', (byte)'/', .. var rest] => line.Count - rest.Length,
                _ => 0,
            };
            (line, isComment) = (Row.Trim(WithoutRemark(line[mark..])), mark > 0);
            if (line.AsSpan().ContainsAnyExcept(Filler)) return true;
        }

        return false;

        static ArraySegment<byte> WithoutRemark(ArraySegment<byte> line) =>
            Math.Max(line.AsSpan().IndexOf(" # "u8), line.AsSpan().IndexOf("\t# "u8)) is var at and > 0 && !line.AsSpan(0, at).Contains((byte)'"') ? line[..at] : line;
    }

    private TableLayout? SeekFirstRow()
    {
        // A lone number is a count if wider rows follow, and otherwise the first of a single column.
        (int Titles, int End, ArraySegment<byte> Line)? lone = null;
        for (int comments = 0, headers = 0; titles.Count < MostTitles && NextLine();)
        {
            if (!isComment && TableLayout.Of(line, header) is { } layout)
            {
                if (layout.Columns.Length > 1) return layout;
                lone ??= (titles.Count, scanner.Position, line);
            }

            Header? named = isComment && (header is { IsCertain: true } || ++comments > MostTitles) ? null : Header.Of(line, isComment);
            if (named is not null) header = named;
            else if (!isComment) titles.Add((line, scanner.Position));

            // What stands above a header is no row, whatever it looks like.
            if (named is { IsCertain: true } && ++headers == 1) titles.Clear();
        }

        if (lone is not var (before, end, first) || header is { IsCertain: true }) return null;
        titles.RemoveRange(before, titles.Count - before);
        (scanner.Position, line, isComment) = (end, first, false);
        return TableLayout.Of(line, null);
    }

    private PointList WithoutRows()
    {
        if (header is not null && titles.Count == 0) return new(header.Coordinates.Length, [], new Dictionary<int, Rational>());
        if (titles.Count == 0) throw new InvalidInputException("the file is empty");

        // Reading the likeliest row as it stands finds what is wrong with it.
        var (last, end) = titles.LastOrDefault(title => title.Line.AsSpan().ContainsAnyInRange((byte)'0', (byte)'9'), titles[^1]);
        Row row = new();
        scanner.Position = end;
        if (Row.Separators.Any(separator => row.TrySplit(last, separator) && row.Count > 1))
        {
            foreach (int column in header?.Coordinates ?? Enumerable.Range(0, row.Count))
            {
                if (row[column] is [var first, ..] && !char.IsAsciiLetter((char)first)) new CellNumbers(scanner).Read(row[column]);
            }
        }

        throw scanner.Expected("a row of numbers, or a header that names the columns x and y", last);
    }

    /// <summary>Refuses a title that is a broken row. Gives the count of points, if a line of its own says it.</summary>
    private (long Count, int Position)? CheckTitles(TableLayout layout)
    {
        if (layout.Header?.Repeated is { } name) throw scanner.Error($"the header has more than one column named '{name}'");
        if (layout.Header is null && header is { IsCertain: true })
        {
            throw scanner.Error($"the row has {layout.Width} fields, but the header has {header.Names.Length}{CommaHint(layout)}");
        }

        var declared = titles is [.., var (last, position)] && CountIn(last) is { } count ? (count, position) : ((long, int)?)null;
        foreach (var (title, end) in titles.Where(title => declared is null && CountIn(title.Line) is null && layout.Resembles(title.Line)))
        {
            scanner.Position = end;
            ReadRow(new(), title, layout, new(scanner), [], []);
            throw scanner.Expected("a row of numbers", title);
        }

        if (layout.Separator == ',' && line.AsSpan().Count(", "u8) is var spaced and > 0 && line.AsSpan().Count((byte)',') > spaced
            && !line.AsSpan().ContainsAny(".\""u8) && layout is { Header: null, Columns.Length: > 3 })
        {
            throw scanner.Error("some commas have a space after them and others do not, as with decimal commas; write decimal points");
        }

        return declared;
    }

    private static string CommaHint(TableLayout layout) =>
        layout.Separator == ',' ? "; where commas separate fields, a number cannot have a decimal comma unless it is in quotes" : "";

    private PointList ReadRows(TableLayout layout, CellNumbers numbers)
    {
        ReadLimits limits = ReadLimits.Current;
        Row row = new();
        List<double> nearest = [];
        Dictionary<int, Rational> exact = [];
        do
        {
            if (isComment) continue;
            if (nearest.Count + (long)layout.Columns.Length > (long)limits.Elements * Math.Min(layout.Columns.Length, 3)) throw scanner.Error(limits.TooMany("points"));
            ReadRow(row, line, layout, numbers, nearest, exact);
        }
        while (NextLine());
        return new(layout.Columns.Length, [.. nearest], exact);
    }

    private void ReadRow(Row row, ArraySegment<byte> fields, TableLayout layout, CellNumbers numbers, List<double> nearest, Dictionary<int, Rational> exact)
    {
        if (!row.TrySplit(fields, layout.Separator)) throw scanner.Error($"the row has a quotation mark out of place, or over {Row.MostFields} fields");
        bool isShifted = layout.Header is null && layout.Columns[0] > 0 && Enumerable.Range(0, layout.Columns[0]).Any(column => !row[column].IsEmpty);

        // Blanks cannot mark an empty field, so one that is missing would move the others.
        if (row.Count > layout.Width || (row.Count < layout.Width && (layout.Header is null || layout.Separator == Row.Blanks)))
        {
            throw scanner.Error($"the row has {row.Count} fields, where {layout.Width} are expected{(row.Count > 1 ? CommaHint(layout) : "")}");
        }

        if (isShifted) throw scanner.Error("the row has a value in a column that is empty in the first row");
        if (row[0] is var label && Array.IndexOf(layout.Columns, 0) < 0 && IsSummary(label.TrimEnd((byte)':')))
        {
            throw scanner.Error($"the row {TextDecoding.Quote(label)} sums up the others and is no point; remove or rename it");
        }

        foreach (int column in layout.Columns)
        {
            if (row[column].IsEmpty) throw scanner.Error($"the coordinate in column {column + 1} is missing");
            var value = numbers.Read(row[column]);
            if (value.Exact is { } rational && rational != Rational.FromDouble(value.Nearest)) exact[nearest.Count] = rational;
            nearest.Add(value.Nearest + 0.0);
        }
    }

    private InvalidInputException ErrorAt(int position, string cause)
    {
        scanner.Position = position;
        return scanner.Error(cause);
    }
}
