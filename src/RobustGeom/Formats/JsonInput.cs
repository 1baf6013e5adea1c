using System.Buffers;
using System.Text;
using System.Text.Json;

namespace RobustGeom.Formats;

/// <summary>The gate for JSON from outside. It is held to <see cref="ReadLimits.Current"/> before any tree is built for it.</summary>
internal static class JsonInput
{
    private const byte DosEndOfFile = 0x1A;

    // The parser quotes all that follows a misspelt literal.
    private const int LongestCause = 160;

    private static readonly SearchValues<byte> RationalBytes = SearchValues.Create("0123456789+-/"u8);

    /// <summary>For a file, which a person may have edited: comments and trailing commas are allowed.</summary>
    public static JsonReaderOptions FileOptions => LineOptions with { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    // A level of collections is an object and an array, and the formats have a few levels of their own.
    private static JsonReaderOptions LineOptions => new() { MaxDepth = (2 * ReadLimits.Current.Nesting) + 16 };

    /// <summary>The one value of a file, in any encoding of <see cref="TextDecoding"/>.</summary>
    public static JsonElement ParseFile(byte[] bytes)
    {
        ReadOnlySpan<byte> text = TextDecoding.Decode(bytes).AsSpan().TrimEnd(DosEndOfFile);
        RequireJson(text);
        return ParseValue(text);
    }

    /// <summary>A piece of a file that has been decoded already.</summary>
    public static JsonElement ParseValue(ReadOnlySpan<byte> utf8) => Parse(utf8, FileOptions);

    /// <summary>One line of an engine: strict JSON, but for bare NaN and Infinity.</summary>
    public static JsonElement ParseLine(ReadOnlySpan<byte> utf8) => TextDecoding.IsText(utf8)
        ? Parse(utf8, LineOptions)
        : throw new InvalidInputException("it holds zero bytes, as UTF-16 does, and the protocol is UTF-8");

    /// <summary>Says what a file is if its start shows that it is something else.</summary>
    public static void RequireJson(ReadOnlySpan<byte> start)
    {
        start = start.TrimStart(" \t\r\n"u8);
        if (start.IsEmpty) throw new InvalidInputException("the file is empty");
        if (start[0] is not ((byte)'{' or (byte)'[') && MeshRecognition.Foreign(start, TextDecoding.IsText(start), "JSON") is { } kind)
        {
            throw new InvalidInputException($"this is {kind}");
        }
    }

    /// <summary>Reads through the text in no memory, and refuses it if it is broken or past a limit.</summary>
    public static void Vet(ReadOnlySpan<byte> json, JsonReaderOptions options)
    {
        ReadLimits limits = ReadLimits.Current;
        Utf8JsonReader reader = new(json, options);

        // What the innermost arrays of the present field stand for, how many there have been, and the length of the open one.
        (string? What, long Count, long Length) list = default;
        try
        {
            while (reader.Read())
            {
                string? cause = null;
                switch (reader.TokenType)
                {
                    case JsonTokenType.StartArray:
                        list.Length = 0;
                        break;
                    case JsonTokenType.PropertyName:
                        list = (ElementsIn(reader.ValueSpan), 0, 0);
                        break;
                    case JsonTokenType.EndArray when list is { What: { } what, Length: > 0 }:
                        list = (what, list.Count + (what == "triangles" ? Math.Max(list.Length - 2, 1) : 1), 0);
                        if (list.Count > limits.Elements) cause = limits.TooMany(what);
                        break;
                    case JsonTokenType.String or JsonTokenType.Number or JsonTokenType.Null:
                        if (reader.TokenType == JsonTokenType.String && IsLongRational(ref reader, limits.RationalDigits)) cause = limits.RationalTooLong;
                        list.Length++;
                        break;
                }

                if (cause is not null) throw new InvalidInputException($"{TextScanner.PlaceAfter(json[..(int)reader.TokenStartIndex], showsColumn: true)}: {cause}");
            }
        }
        catch (JsonException error)
        {
            throw Broken(error, mayBeCut: CouldGoOn(json, options));
        }
    }

    /// <summary>The refusal for bad syntax.</summary>
    public static InvalidInputException Broken(JsonException error, bool mayBeCut = false)
    {
        // The rest of the parser's message is its own count of lines, and advice for programmers.
        string said = error.Message.Split(" LineNumber:")[0].Split(" which is not supported")[0].TrimEnd('.');
        string cause = said.StartsWith("The maximum configured depth", StringComparison.Ordinal) ? ReadLimits.Current.TooDeep
            : mayBeCut ? "not valid JSON: it ends too soon, and may be cut short"
            : $"not valid JSON: {(said.Length > LongestCause ? said[..LongestCause] + "..." : said)}";
        return new($"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: {cause}", error);
    }

    private static JsonElement Parse(ReadOnlySpan<byte> text, JsonReaderOptions options)
    {
        ReadOnlySpan<byte> json = JsonValues.QuoteNonFinite(text);
        Vet(json, options);
        return JsonElement.Parse(json, new() { AllowTrailingCommas = options.AllowTrailingCommas, CommentHandling = options.CommentHandling, MaxDepth = options.MaxDepth });
    }

    private static string? ElementsIn(ReadOnlySpan<byte> field) =>
        TextScanner.Is(field, "faces"u8) ? "triangles"
        : TextScanner.Is(field, "vertices"u8) || TextScanner.Is(field, "polygons"u8) || TextScanner.Is(field, "points"u8) ? "vertices"
        : null;

    private static bool IsLongRational(ref Utf8JsonReader reader, int mostDigits)
    {
        ReadOnlySpan<byte> text = reader.ValueSpan;
        if (text.Length <= mostDigits) return false;
        try
        {
            if (reader.ValueIsEscaped) text = Encoding.UTF8.GetBytes(reader.GetString()!);
        }
        catch (InvalidOperationException)
        {
            return false; // It is not even Unicode.
        }

        int end = text.IndexOfAnyExcept(RationalBytes);
        return NumberTokens.DigitsOf(end < 0 ? text : text[..end]) > mostDigits;
    }

    private static bool CouldGoOn(ReadOnlySpan<byte> json, JsonReaderOptions options)
    {
        Utf8JsonReader reader = new(json, isFinalBlock: false, new(options));
        try
        {
            while (reader.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
