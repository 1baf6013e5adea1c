using System.Buffers;
using System.Text;
using System.Text.Json;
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
        var scanner = new Scanner(onCase);
        byte[] buffer = new byte[1 << 16];
        int length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        int start = buffer.AsSpan(0, length).StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        try
        {
            for (JsonReaderState state = default; ; start = 0)
            {
                bool isLast = length < buffer.Length;
                var reader = new Utf8JsonReader(buffer.AsSpan(start..length), isLast, state);
                scanner.Take(ref reader, buffer.AsSpan(start..length));
                if (isLast) return StoredJson.RequireFormat(JsonElement.Parse(scanner.Outline.WrittenSpan));

                state = reader.CurrentState;
                byte[] rest = buffer[(start + (int)reader.BytesConsumed)..];
                if (2 * rest.Length > buffer.Length) buffer = new byte[2 * buffer.Length];
                rest.CopyTo(buffer, 0);
                length = rest.Length + stream.ReadAtLeast(buffer.AsSpan(rest.Length), buffer.Length - rest.Length, throwOnEndOfStream: false);
            }
        }
        catch (JsonException error)
        {
            throw new InvalidInputException($"not valid JSON (line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1})", error);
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
        private bool followsName, isInList;

        public ArrayBufferWriter<byte> Outline { get; } = new();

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

                    onCase?.Invoke(lists, JsonElement.Parse(text[start..(int)reader.BytesConsumed]));
                    continue;
                }

                if (isInList) Outline.Write(Encoding.ASCII.GetBytes($"],\"#\":{lists++}"));
                else Copy(ref reader, text);
                isInList = followsName && reader.TokenType == JsonTokenType.StartArray;
                followsName = reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: FindingFieldDepth } && reader.ValueTextEquals("cases"u8);
            }
        }

        private void Copy(ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
        {
            bool closes = reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject;
            if (!closes && Outline.WrittenSpan is [.., not ((byte)'{' or (byte)'[' or (byte)':')]) Outline.Write(","u8);
            Outline.Write(text[(int)reader.TokenStartIndex..(int)reader.BytesConsumed]);
        }
    }
}
