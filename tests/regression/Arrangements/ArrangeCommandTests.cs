using System.Text.Json;

namespace RobustGeom.Tests.Regression.Arrangements;

public sealed class ArrangeCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void The_reference_cases_have_their_faces() => Assert.All(File.ReadLines(Repository.Shared("cases/arrangement.jsonl")), line =>
        Assert.Equal(JsonElement.Parse(line).GetProperty("faces").GetInt32(), Arrange(line).Json.GetProperty("faces").GetInt32()));

    [Fact]
    public void The_cells_are_listed_exactly_and_the_questions_answered()
    {
        JsonElement answer = Arrange(
            """{"curves": [{"segment": [[0, 0], [1, 1]]}, {"ray": [[0, 1], [1, -1]]}]}""",
            "--method", "incremental", "--check", "--envelopes", "--at", "1/3,1/3", "--at", "-1,0", "--exact", "-o", "cells.json").Json;
        Assert.Equal("""[{"kind":"vertex","index":2,"curves":[0,1]},{"kind":"face","index":0,"curves":[]}]""", Tight(answer.GetProperty("located")));
        Assert.Equal("""[{"from":0,"to":0.3333333333333333,"curves":[0]},{"from":0.3333333333333333,"to":null,"curves":[1]}]""", Tight(answer.GetProperty("lowerEnvelope")));
        Assert.True(answer.GetProperty("valid").GetBoolean());
        JsonElement cells = JsonElement.Parse(File.ReadAllText(folder.PathOf("cells.json")));
        Assert.Equal("""{"point":["1/3","1/3"],"curves":[0,1]}""", Tight(cells.GetProperty("vertices")[2]));
        Assert.Equal("""{"start":2,"end":null,"above":0,"below":0,"curves":[1]}""", Tight(cells.GetProperty("edges")[2]));

        static string Tight(JsonElement json) => JsonSerializer.Serialize(json);
    }

    [Fact]
    public void Irrational_vertices_are_not_written_as_exact()
    {
        CommandOutput run = Arrange("""{"curves": [{"circle": {"center": [0, 0], "radiusSquared": 2}}]}""", "--exact", "-o", "cells.json");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("is not rational", run.Error);
        Assert.Equal(["curves.json"], folder.Entries);
    }

    private CommandOutput Arrange(string text, params string[] options) => CommandLine.Run(folder.Root, ["arrange", folder.Write("curves.json", text), "--json", .. options]);
}
