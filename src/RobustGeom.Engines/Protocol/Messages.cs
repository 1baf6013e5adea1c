using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Engines.Protocol;

/// <summary>The lines of the protocol, for both its ends. A line that cannot be read throws <see cref="InvalidInputException"/>.</summary>
internal static class Messages
{
    private const int Version = 1;

    public static byte[] Hello(Declaration engine) => Line(writer =>
    {
        writer.WriteNumber("protocol", Version);
        DeclarationJson.WriteFields(writer, engine);
    });

    public static Declaration ReadHello(ReadOnlySpan<byte> line)
    {
        var json = JsonInput.ParseLine(line);
        long version = json.Required("protocol").AsInteger("protocol");
        return version == Version ? DeclarationJson.Read(json) : throw new InvalidInputException($"it speaks protocol {version}, and RobustGeom speaks {Version}");
    }

    public static byte[] Request(long id, Problem problem) => Line(writer =>
    {
        writer.WriteNumber("id", id);
        problem.WriteFields(writer);
    });

    public static long IdOf(JsonElement message) => message.Required("id").AsInteger("id");

    public static byte[] Result(long id, Answer answer, TimeSpan elapsed) => Line(writer =>
    {
        writer.WriteNumber("id", id);
        writer.WriteCompact("result", answer.Write);
        writer.WriteNumber("seconds", elapsed.TotalSeconds);
    });

    public static byte[] Error(long id, string message) => Line(writer =>
    {
        writer.WriteNumber("id", id);
        writer.WriteString("error", message);
    });

    private static byte[] Line(Action<Utf8JsonWriter> writeFields) => [.. JsonText.CompactObject(writeFields), (byte)'\n'];
}
