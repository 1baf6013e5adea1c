using System.Text.RegularExpressions;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.Protocol;

namespace RobustGeom.Tests.Regression.Manual;

public sealed class ManualTests : IDisposable
{
    private const string Prompt = "$ ";

    private static readonly string[] PagesOfCompiledExamples =
    [
        "docs/curves.md",
        "src/README.md", "docs/library.md", "docs/checking.md", "docs/booleans.md", "docs/planar-booleans.md", "docs/generators.md", "docs/halfedges.md", "docs/nef.md",
        "docs/arrangements.md",
        "docs/planar-sums.md", "docs/optimization.md",
        "docs/hulls.md", "docs/delaunay.md",
    ];

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> PagesWithTranscripts => [.. ManualPage.All.Where(page => page.Blocks("console").Any()).Select(page => page.Name)];

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [MemberData(nameof(PagesWithTranscripts))]
    public void A_transcript_is_what_its_commands_print(string page)
    {
        CopySamples();
        foreach (string transcript in ManualPage.Named(page).Blocks("console"))
        {
            var lines = transcript.Split('\n').ToLookup(line => line.StartsWith(Prompt, StringComparison.Ordinal));
            string script = $"exec 2>&1\nrobustgeom() {{ \"$HOST\" \"$TOOL\" \"$@\"; }}\n{string.Join('\n', lines[true].Select(line => line[Prompt.Length..]))}";
            using var shell = CommandLine.StartProgram(folder.Root, [Installed.Require("sh"), "-c", script], ("HOST", CommandLine.Dotnet), ("TOOL", CommandLine.ToolAssembly));
            string printed = CommandLine.Finish(shell).Output;

            // A line of dots stands for any lines that tell of no error, and dots in a line for any text.
            string pattern = string.Concat(lines[false].Select(line =>
                line == "..." ? @"(?:(?!error: ).*\n)+?" : Regex.Escape(line).Replace(@"\.\.\.", ".*", StringComparison.Ordinal) + @"\n"));
            Assert.True(Regex.IsMatch(printed, $@"\A{pattern}\z"), $"The page has:\n{transcript}\nThe commands print:\n{printed}");
        }
    }

    [Fact]
    public void Every_other_command_of_the_manual_and_of_the_help_is_good_usage()
    {
        ToolCommand[] commands = [.. typeof(Tool).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(ToolCommand)) && !type.IsAbstract)
            .Select(type => (ToolCommand)Activator.CreateInstance(type)!)];
        Grammar grammar = new(commands);
        string[] lines = [.. ManualPage.All.SelectMany(page => page.Commands), .. commands.SelectMany(command => command.Examples)];
        Assert.InRange(lines.Length, 60, int.MaxValue);
        Assert.All(lines, line => Assert.Null(UsageError.Of(grammar.Parse([.. EngineCommand.Parse(line).Words]))));
    }

    [Fact]
    public void The_csharp_examples_compile_and_print_what_their_comments_say()
    {
        static string Bare(string code) => Regex.Replace(code, @"(?m)^using [\w.]+;|\s", "");
        string compiled = Bare(File.ReadAllText(Repository.PathOf("tests/manual-examples/Program.cs")));
        Assert.All(PagesOfCompiledExamples.SelectMany(page => ManualPage.Named(page).Blocks("csharp")), block => Assert.Contains(Bare(block), compiled));

        CopySamples();
        string program = Path.Combine(AppContext.BaseDirectory, "RobustGeom.Tests.ManualExamples.dll");
        using var process = CommandLine.StartProgram(folder.PathOf("samples/shapes"), [CommandLine.Dotnet, program]);
        CommandOutput run = CommandLine.Finish(process);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        string[] said = [.. ManualPage.Named("docs/library.md").Blocks("csharp").SelectMany(block => Regex.Matches(block, "// (.*)")).Select(match => match.Groups[1].Value)];
        Assert.NotEmpty(said);
        Assert.Equal(said, run.Output.Split('\n').Take(said.Length));
    }

    [Fact]
    public void Every_link_leads_somewhere() => Assert.Empty(
        from page in ManualPage.All
        from link in page.Links
        where !Path.Exists(Repository.PathOf(link.Path)) || (link.Anchor is not null && !ManualPage.Named(link.Path).Anchors.Contains(link.Anchor))
        select $"{page}: {link}");

    [Fact]
    public void The_readme_lists_every_page() => Assert.Empty(ManualPage.All.Select(page => page.Name)
        .Where(name => name.StartsWith("docs/", StringComparison.Ordinal)).Except(ManualPage.Named("README.md").Links.Select(link => link.Path)));

    private void CopySamples()
    {
        foreach (string name in (string[])["samples/shapes", "samples/defects/solid", "samples/defects/planar"])
        {
            Directory.CreateDirectory(folder.PathOf(name));
            foreach (var file in new DirectoryInfo(Repository.PathOf(name)).GetFiles()) file.CopyTo(Path.Combine(folder.PathOf(name), file.Name));
        }
    }
}
