using System.Diagnostics;
using System.Text.RegularExpressions;
using RobustGeom.Cli.Frame;
using RobustGeom.Support;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class FrameTests : CommandTests
{
    [Theory]
    [InlineData("", "command")]
    [InlineData("chek a.off --no-weld", "'chek'. Did you mean 'check'?")]
    [InlineData("certify --engin nts", "Unrecognized option '--engin'. Did you mean '--engine'?")]
    [InlineData("certify --engine manifold", "Did you mean 'manifold-3d'?")]
    [InlineData("check a.off --ignore inside-out,open_egde", "Did you mean 'open-edge'?")]
    [InlineData("check a.off --only nested-holes", "--only nested-holes is only for planar shapes")]
    [InlineData("check --html a.off b.stl", "a.off: the page's name must end in .html")]
    [InlineData("check", "FILE")]
    [InlineData("check @absent.off", "@absent.off: there is no such file")]
    [InlineData("boolean onion a.off b.stl", "'onion' is not one of union, intersection, difference, xor. Did you mean 'union'?")]
    [InlineData("boolean union a.off b.stl --exat", "Unrecognized option '--exat'. Did you mean '--exact'?")]
    [InlineData("boolean union a.off b.stl --method guess", "'guess' is not one of exact")]
    public void Bad_usage_is_exit_code_2_with_one_line_and_one_json_object(string arguments, string cause)
    {
        CommandOutput output = Run(2, arguments + " --json");
        string error = output.Json.GetProperty("error").GetString()!;
        Assert.Contains(cause, error);
        Assert.Equal($"error: {error}\n", output.Error);
    }

    [Theory]
    [InlineData("exatc", "exact")]
    [InlineData("Plane_BSP", "plane-bsp")]
    [InlineData("keyser", "xu-keyser")]
    [InlineData("bsp", null)]
    [InlineData("guess", null)]
    [InlineData("x", null)]
    [InlineData("--", null)]
    public void A_name_is_suggested_only_when_one_is_near(string typed, string? meant) =>
        Assert.Equal(meant, Suggestion.Nearest(typed, ["exact", "nef", "plane-bsp", "float-bsp", "xu-keyser"]));

    [SkippableFact]
    public void Only_a_terminal_gets_progress_and_NO_COLOR_takes_its_colours()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs the script of util-linux.");

        // The tool waits on its input for longer than the progress takes to appear.
        string Output(string noColor, string redirection)
        {
            string tool = $"env {noColor} '{CommandLine.Dotnet}' '{CommandLine.ToolAssembly}'";
            string line = $"mkfifo pipe; {tool} check pipe {redirection} & exec 3> pipe; sleep 2; cat a.off >&3; exec 3>&-; wait; rm pipe; cat log";
            using Process process = CommandLine.StartProgram(Folder.Root, [Installed.Require("script"), "-qec", line, "/dev/null"], ("TERM", "xterm"), ("SHELL", "/bin/sh"));
            return CommandLine.Finish(process).Output;
        }

        Folder.Write("log", "");
        Regex colour = new(@"\e\[(\d+;)*(3[0-8]|9[0-7])(;\d+)*m");
        Assert.Matches(colour, Output("-u NO_COLOR", ""));
        string plain = Output("NO_COLOR=1", "");
        Assert.Contains("Reading pipe", plain);
        Assert.DoesNotMatch(colour, plain);
        Assert.DoesNotContain("Reading pipe", Output("-u NO_COLOR", "2> log"));
    }

    [Fact]
    public void Help_has_examples_and_the_version_is_one_line()
    {
        Assert.Contains("robustgeom check part.stl", Run(0, "--help").Output);
        Assert.Contains("robustgeom boolean difference", Run(0, "boolean --help").Output);
        Assert.Matches(@"^\d+\.\d+\.\d+\S*\n$", Run(0, "--version").Output);
    }

    [Fact]
    public void The_log_goes_to_standard_error_and_only_when_asked_for()
    {
        CommandOutput quiet = Run(0, "check a.off --json"), verbose = Run(0, "check a.off --json --verbose");
        Assert.Equal(("", quiet.Output), (quiet.Error, verbose.Output));
        Assert.Contains("a.off has 8 vertices and 12 faces", verbose.Error);
    }

    [Fact]
    public void Text_from_a_file_reaches_the_terminal_as_plain_text()
    {
        Folder.Write("[red].obj", "v 0 0 \u001B[2J\n");
        Assert.Equal("error: [red].obj: line 1: expected a coordinate, but found '\\u001B[2J'\n", Run(2, "check [red].obj").Error);
        Assert.Equal(@"[[red]]\u009B\u202Eé", Terminal.AsMarkup("[red]\u009B\u202Eé"));
    }

    [SkippableFact]
    public void A_signal_ends_a_command_that_is_waiting_and_leaves_no_output()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        string[] before = Folder.Entries;
        using Process process = CommandLine.Start(Folder.Root, "boolean", "union", "a.off", "/dev/stdin", "-o", "r.off", "--json", "--verbose");
        Assert.Contains("Reading a.off", process.StandardError.ReadLine());

        // Ctrl-C takes the same path, but a test host that runs in the background ignores it for its children too.
        using (Process kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"])) kill.WaitForExit();
        CommandOutput output = CommandLine.Finish(process);
        Assert.Equal((130, "interrupted"), (output.ExitCode, output.Json.GetProperty("error").GetString()));
        Assert.Equal(before, Folder.Entries);
    }
}
