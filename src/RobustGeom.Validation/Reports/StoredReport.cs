using System.Buffers;
using System.Text;
using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>Reads a <c>report.json</c> of any length in little memory, by passing its failing cases along one at a time.</summary>
internal static class StoredReport
{
    // The report, its engines, an engine, its findings, a finding.
    private const int FindingFieldDepth = 5;

    /// <summary>Reads the outline of the report in a file, as <see cref="Scan"/> gives it.</summary>
    /// <exception cref="InvalidInputException">The file is not a report.</exception>
    public static T Read<T>(string path, Func<JsonElement, T> read, Action<int, JsonElement>? onCase = null) =>
        StoredJson.Open(path, "report", stream => read(Scan(stream, onCase)));

    /// <summary>The report with each finding's <c>cases</c> left empty. They go to <paramref name="onCase"/>, with their finding's <see cref="ListOf"/>.</summary>
    public static JsonElement Scan(Stream stream, Action<int, JsonElement>? onCase)
    {
        using var limits = ReadLimits.ForOwnFiles();
        var scanner = new Scanner(onCase);
        TextWindow window = new(stream);
        JsonInput.RequireJson(window.Text);
        bool isAtEnd = false;
        try
        {
            for (JsonReaderState state = new(JsonInput.FileOptions); ;)
            {
                var reader = new Utf8JsonReader(window.Text, isFinalBlock: false, state);
                scanner.Take(ref reader, window.Text);
                state = reader.CurrentState;
                scanner.Pass(window.Text.AsSpan(0, (int)reader.BytesConsumed));
                if (window.Advance((int)reader.BytesConsumed)) continue;

                // Whatever is wrong now is that something is missing.
                isAtEnd = true;
                reader = new(window.Text, isFinalBlock: true, state);
                scanner.Take(ref reader, window.Text);
                return StoredJson.RequireFormat(JsonInput.ParseValue(scanner.Outline.WrittenSpan));
            }
        }
        catch (JsonException error)
        {
            throw JsonInput.Broken(error, mayBeCut: isAtEnd);
        }
    }

    /// <summary>Every finding of an outline with its engine, the carried ones last.</summary>
    public static IEnumerable<(JsonElement Engine, JsonElement Finding)> Findings(JsonElement outline) =>
        from engine in outline.Items("engines").Concat(Carried(outline))
        from finding in engine.Items("findings")
        select (engine, finding);

    public static IEnumerable<JsonElement> Carried(JsonElement outline) => outline.Optional("carried") is null ? [] : outline.Items("carried");

    /// <summary>The number under which the cases of an outline's finding were passed along.</summary>
    public static int ListOf(JsonElement finding) =>
        (int)(finding.Optional("#")?.AsInteger("#") ?? throw new InvalidInputException("a finding has no array \"cases\""));

    private sealed class Scanner(Action<int, JsonElement>? onCase)
    {
        private int lists;
        private long linesPassed;
        private bool followsName, isInList;

        public ArrayBufferWriter<byte> Outline { get; } = new();

        public void Pass(ReadOnlySpan<byte> text) => linesPassed += text.Count((byte)'\n');

        /// <summary>Goes as far as the text allows, and leaves the reader before a case that is cut off.</summary>
        public void Take(ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
        {
            for (var before = reader; reader.Read(); before = reader)
            {
                if (isInList && reader.TokenType != JsonTokenType.EndArray)
                {
                    int start = (int)reader.TokenStartIndex;
                    if (!reader.TrySkip())
                    {
                        reader = before;
                        return;
                    }

                    HandOver(text[start..(int)reader.BytesConsumed], before: text[..start]);
                    continue;
                }

                if (isInList) Outline.Write(Encoding.ASCII.GetBytes($"],\"#\":{lists++}"));
                else Copy(ref reader, text);
                isInList = followsName && reader.TokenType == JsonTokenType.StartArray;
                followsName = reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: FindingFieldDepth } && Ascii.EqualsIgnoreCase(reader.ValueSpan, "cases"u8);
            }
        }

        private void HandOver(ReadOnlySpan<byte> failing, ReadOnlySpan<byte> before)
        {
            try
            {
                onCase?.Invoke(lists, JsonInput.ParseValue(failing));
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"in the case at line {1 + linesPassed + before.Count((byte)'\n')}: {error.Message}", error);
            }
        }

        private void Copy(ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
        {
            bool closes = reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject;
            if (!closes && Outline.WrittenSpan is [.., not ((byte)'{' or (byte)'[' or (byte)':')]) Outline.Write(","u8);

            // A name ends with its colon, and a comment may stand before that.
            bool isName = reader.TokenType == JsonTokenType.PropertyName;
            Outline.Write(text[(int)reader.TokenStartIndex..(int)(isName ? reader.TokenStartIndex + reader.ValueSpan.Length + 2 : reader.BytesConsumed)]);
            if (isName) Outline.Write(":"u8);
        }
    }
}
