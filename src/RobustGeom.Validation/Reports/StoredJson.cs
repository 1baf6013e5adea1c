using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>What reports and case files share: one indented object that starts with its format version.</summary>
internal static class StoredJson
{
    /// <summary>Fields may be added within a format. A change to the meaning of one needs the next number.</summary>
    public const int Format = 1;

    public static T Read<T>(string path, string what, Func<JsonElement, T> read) =>
        Open(path, what, stream => read(RequireFormat(JsonInput.ParseFile(InputFile.AllOf(stream)))));

    /// <summary>Reads a file, and puts its path in front of any complaint.</summary>
    public static T Open<T>(string path, string what, Func<Stream, T> read)
    {
        try
        {
            using var stream = InputFile.StreamOf(path);
            return read(stream);
        }
        catch (Exception error) when (InputFile.CauseOf(error) is { } cause)
        {
            throw new InvalidInputException($"{path}: cannot be used as a {what}: {cause.TrimEnd('.')}.", error);
        }
    }

    public static JsonElement RequireFormat(JsonElement json) => json.Integer("format") is var format && format == Format
        ? json
        : throw new InvalidInputException($"it has format {format}, and this version of RobustGeom reads format {Format}");

    /// <summary>Whether two paths lead to one file, through links too.</summary>
    public static bool IsSameFile(string first, string second)
    {
        return File.Exists(first) && File.Exists(second) && Resolved(Path.GetFullPath(first)) == Resolved(Path.GetFullPath(second));

        static string Resolved(string path) => Path.GetDirectoryName(path) is not { } parent ? path
            : new FileInfo(Path.Combine(Resolved(parent), Path.GetFileName(path))) is var entry && entry.LinkTarget is null ? entry.FullName
            : Resolved(Path.TrimEndingDirectorySeparator(entry.ResolveLinkTarget(returnFinalTarget: false)!.FullName));
    }

    /// <summary>Turns a full disk and the like into an error that names the place.</summary>
    public static void Saving(string place, Action save)
    {
        try
        {
            save();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // The last is how .NET tells of a file that has met the limit on its size.
            throw new InvalidInputException($"{place}: cannot be written: {error.Message}", error);
        }
    }

    public static void Write(string path, Action<Utf8JsonWriter> writeFields) => AtomicFile.Write(path, stream => Write(stream, writeFields));

    public static void Write(Stream stream, Action<Utf8JsonWriter> writeFields)
    {
        using (var writer = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n" }))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", Format);
            writeFields(writer);
            writer.WriteEndObject();
        }

        stream.Write("\n"u8);
    }
}
