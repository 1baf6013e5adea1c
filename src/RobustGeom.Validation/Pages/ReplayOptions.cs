using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Pages;

/// <summary>
/// <c>replay.json</c>: the options that named each engine on the command line. They may hold paths of one machine,
/// so they stay out of <c>report.json</c>, which is kept as a baseline.
/// </summary>
internal static class ReplayOptions
{
    public const string FileName = "replay.json";

    public static void Write(string folder, IEnumerable<(string Engine, IReadOnlyList<string> Options)> engines) =>
        StoredJson.Write(Path.Combine(folder, FileName), writer =>
        {
            writer.WriteStartArray("engines");
            foreach (var (engine, options) in engines)
            {
                writer.WriteStartObject();
                writer.WriteString("name", engine);
                writer.WriteStrings("options", options);
                writer.WriteEndObject();
            }

            writer.WriteEndArray();
        });

    /// <summary>Empty if the file is missing or damaged, since a report is whole without it.</summary>
    public static IReadOnlyList<(string Engine, IReadOnlyList<string> Options)> Read(string folder)
    {
        try
        {
            return StoredJson.Read<IReadOnlyList<(string, IReadOnlyList<string>)>>(Path.Combine(folder, FileName), "list of engines", json =>
                [.. json.Items("engines").Select(engine => (engine.Text("name"), engine.Items("options").Select(word => word.AsText("options")).ToArray()))]);
        }
        catch (InvalidInputException)
        {
            return [];
        }
    }
}
