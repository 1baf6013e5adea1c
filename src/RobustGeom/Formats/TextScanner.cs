using System.Runtime.CompilerServices;
using System.Text;

namespace RobustGeom.Formats;

/// <summary>
/// Splits decoded text into lines and blank-separated tokens without copying it. A line ends with LF, CR or both,
/// <c>#</c> starts a comment, and a backslash at the end of a line joins the next one to it.
/// </summary>
internal sealed class TextScanner(ArraySegment<byte> text, CancellationToken cancellation = default)
{
    private const byte DosEndOfFile = 0x1A;

    private readonly TextWindow? window;
    private byte[] bytes = text.Array!;
    private int at = text.Offset, end = text.Offset + text.Count;

    // The line ends in earlier windows, and those of them before the last line that is not empty.
    private long linesPassed, linesBeforeLastText;

    /// <summary>Scans a text of any length, in whole lines at a time. <see cref="Position"/> and <see cref="Remaining"/> are then of no use.</summary>
    public TextScanner(TextWindow window, CancellationToken cancellation)
        : this(ArraySegment<byte>.Empty, cancellation) => this.window = window;

    /// <summary>When set, tokens run on across lines, as if the rest of the text were one line.</summary>
    public bool IgnoresLines { get; set; }

    /// <summary>Whether errors give the column too, for formats that keep everything on one line.</summary>
    public bool ShowsColumn { get; init; }

    /// <summary>The offset of the next byte in the underlying array.</summary>
    public int Position { get => at; set => at = value; }

    public int Remaining => end - at;

    /// <summary>Whether a token is the keyword, in any letter case.</summary>
    public static bool Is(ReadOnlySpan<byte> token, ReadOnlySpan<byte> keyword) => Ascii.EqualsIgnoreCase(token, keyword);

    /// <summary>Moves over blank lines and comments to the next token. False at the end of the text.</summary>
    public bool SeekToken()
    {
        cancellation.ThrowIfCancellationRequested();
        for (SkipBlanks(); at < end || ReadOn(); SkipBlanks())
        {
            if (bytes[at] == '#') SkipLine();
            else if (IsLineEnd(bytes[at])) at++;
            else return true;
        }

        return false;
    }

    /// <summary>The next token of this line, or nothing at its end.</summary>
    public ReadOnlySpan<byte> Token()
    {
        if (IgnoresLines) SeekToken();
        else SkipBlanks();
        int start = at, next = at;
        while (next < end && ((bytes[next] > '#' && bytes[next] != '\\') || !EndsToken(next))) next++;
        at = next;
        return bytes.AsSpan(start, next - start);
    }

    /// <summary>Moves to the end of this line whatever it holds, and returns what it passed. A backslash joins nothing here.</summary>
    public ReadOnlySpan<byte> SkipLine()
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(at, end - at);
        int length = rest.IndexOfAny((byte)'\n', (byte)'\r');
        if (length >= 0) rest = rest[..length];
        at += rest.Length;
        return rest;
    }

    /// <summary>Reads a body with one record to a line or, failing that, with line breaks anywhere.</summary>
    /// <remarks>Lines come first, and their error is the one reported, because they show where a value is missing.</remarks>
    public T ReadByLinesOrFreely<T>(Func<T> read)
    {
        int start = at;
        try
        {
            return read();
        }
        catch (InvalidInputException byLines)
        {
            (at, IgnoresLines) = (start, true);
            try
            {
                return read();
            }
            catch (InvalidInputException)
            {
                throw byLines;
            }
        }
    }

    /// <summary>An error at the current line. Lines are counted only now, so that good files do not pay for it.</summary>
    public InvalidInputException Error(string cause)
    {
        ReadOnlySpan<byte> before = bytes.AsSpan(text.Offset, at - text.Offset);
        if (at == end) before = before.TrimEnd("\r\n"u8);
        return new($"{PlaceAfter(before, ShowsColumn, at == end && before.IsEmpty ? linesBeforeLastText : linesPassed)}: {cause}");
    }

    /// <summary>The line, and perhaps the column, of what follows some text.</summary>
    public static string PlaceAfter(ReadOnlySpan<byte> before, bool showsColumn, long linesBefore = 0)
    {
        long line = 1 + linesBefore + LineEndsIn(before);
        return showsColumn ? $"line {line}, column {before.Length - before.LastIndexOfAny((byte)'\n', (byte)'\r')}" : $"line {line}";
    }

    /// <summary>An error for a token, possibly missing, that stands where something else should.</summary>
    public InvalidInputException Expected(string what, ReadOnlySpan<byte> found)
    {
        // A no-break space or a typographic minus looks right when it is quoted.
        char odd = TextDecoding.ToText(found[..Math.Min(found.Length, 1000)]).FirstOrDefault(c => !char.IsAscii(c));
        return Error(
            odd != default ? $"expected {what}, but {TextDecoding.Quote(found)} holds the character U+{(int)odd:X4}"
            : !found.IsEmpty ? $"expected {what}, but found {TextDecoding.Quote(found)}"
            : at == end ? $"expected {what}, but the file ends; it may be cut short"
            : $"expected {what}, but the line ends");
    }

    private static int LineEndsIn(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + (text.Contains((byte)'\r') ? text.Count((byte)'\r') - text.Count("\r\n"u8) : 0);

    private static bool IsBlank(byte value) => value is (byte)' ' or (byte)'\t' or (byte)'\v' or (byte)'\f' or DosEndOfFile;

    private static bool IsLineEnd(byte value) => value is (byte)'\n' or (byte)'\r';

    /// <summary>Moves to the window's next lines, and over the blanks that they start with. False at the end of the text.</summary>
    private bool ReadOn()
    {
        while (window is not null && at == end)
        {
            int whole = 0;
            for (bool hasMore = true; hasMore && whole == 0;)
            {
                hasMore = window.Advance(window.Text == bytes ? end : 0);

                // A last CR may be half of a CRLF.
                ReadOnlySpan<byte> read = window.Text;
                whole = !hasMore ? read.Length : 1 + (read is [.. var most, (byte)'\r'] ? most : read).LastIndexOfAny((byte)'\n', (byte)'\r');
            }

            if (whole == 0) return false;
            ReadOnlySpan<byte> passed = bytes.AsSpan(0, end).TrimEnd("\r\n"u8);
            if (!passed.IsEmpty) linesBeforeLastText = linesPassed += LineEndsIn(passed);
            linesPassed += LineEndsIn(bytes.AsSpan(passed.Length..end));
            (bytes, at, end) = (window.Text, 0, whole);
            SkipBlanks();
        }

        return at < end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipBlanks()
    {
        while (at < end)
        {
            if (IsBlank(bytes[at])) at++;
            else if (bytes[at] == '\\' && JoinedLineAfter(at) is int next) at = next;
            else break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsToken(int index) => bytes[index] switch
    {
        // Microsoft's C runtime prints infinity as 1.#INF, which must not pass for 1 and a comment.
        (byte)'#' => index == at || bytes[index - 1] != '.' || NumberTokens.MicrosoftNonFinite(bytes.AsSpan(index, end - index)) is null,
        (byte)'\\' => JoinedLineAfter(index) is not null,
        var other => IsBlank(other) || IsLineEnd(other),
    };

    private int? JoinedLineAfter(int backslash)
    {
        int next = backslash + 1;
        while (next < end && IsBlank(bytes[next])) next++;
        if (next == end || !IsLineEnd(bytes[next])) return null;
        return bytes.AsSpan(next, end - next).StartsWith("\r\n"u8) ? next + 2 : next + 1;
    }
}
