using RobustGeom.Cli.Certifying;
using RobustGeom.Engines.Files;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Engines;

public sealed class FileProgramTests
{
    private static readonly string Boolean = $"\"{CommandLine.Dotnet}\" \"{CommandLine.ToolAssembly}\" boolean {{op}} {{a}} {{b}} -o {{out}}";
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(2);
    private static readonly Problem Easy = SolidBooleans.Kind.Generate("solid.union", "general-position", 1, 0, Precision.Float32);

    public static TheoryData<string> Formats => [.. FileFormat.All.Select(format => format.Name)];

    [Fact]
    public void A_right_program_passes_with_no_options_from_a_scratch_folder_of_any_name()
    {
        using var folder = new TemporaryFolder();
        string scratch = Directory.CreateDirectory(folder.PathOf("it's a {b} $x")).FullName;
        using var process = CommandLine.StartProgram(
            folder.Root, [CommandLine.Dotnet, CommandLine.ToolAssembly, "certify", "--run", Boolean, "--cases", "2", "--json"], ("TMPDIR", scratch));
        var run = CommandLine.Finish(process);
        Assert.True(run.ExitCode == 0, run.ToString());
        Assert.Equal(8, run.Json.GetProperty("engines")[0].GetProperty("operations").GetArrayLength());
        Assert.Empty(Directory.GetDirectories(scratch));
    }

    [Fact]
    public void Placeholders_are_filled_inside_words_and_only_once()
    {
        var program = Read("tool --in={a},{b} '{op}() {x}' {out}", "spell", "xor=sym diff");
        Assert.Equal(["tool", "--in=a {b},\"b\"", "sym diff() {x}", "o"], program.Call("solid.xor", "a {b}", "\"b\"", "o"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Operands_reach_the_file_with_no_rounding(string name)
    {
        var format = FileFormat.All.Single(one => one.Name == name);
        foreach (string family in format.Kind.Families)
        {
            var problem = format.Kind.Generate(format.Kind.Operations[0], family, 5, 3, format.Holds);
            var read = JsonText.Parse(JsonText.Compact(format.Read(problem, format.Write(problem)[1], default).Write));
            if (problem is SolidProblem { Operands: [_, var solid] })
            {
                var mesh = ShapeJson.ReadSolid(read);
                Assert.Equal(solid.Corners.Select(at => solid.Points[at]), mesh.Corners.Select(at => mesh.Points[at]));
            }
            else
            {
                Assert.Equal(((PlanarProblem)problem).Operands[1].Vertices, ShapeJson.ReadPlanar(read).Vertices);
            }
        }
    }

    [Fact]
    public void A_lossy_result_file_counts_in_the_tolerance()
    {
        var program = Read(Boolean, "out-format", "stl", "tolerance", "0");
        var answer = Assert.IsType<Reply.Answered>(Ask(program, Ample)).Answer;
        Assert.Equal(Verdict.Pass, answer.Judge(program.Declare().Tolerance.For(Easy), Promises.None, default).Verdict);
        Assert.Equal(Verdict.Wrong, answer.Judge(0, Promises.None, default).Verdict);
        Assert.Equal(1e-5, Read(Boolean, "digits", "6", "tolerance", "0").Declare().Tolerance.Relative);
    }

    [Theory]
    [InlineData("cannot hold float64 operands", "format", "stl", "precision", "float64")]
    [InlineData("too large for stl", "out-format", "stl", "precision", "float64")]
    [InlineData("have no indices", "format", "stl-ascii", "promise", "manifold")]
    [InlineData("--run-format needs one of off", "format", "step")]
    [InlineData("--run-spell needs OP=WORD", "spell", "xor")]
    public void Options_that_are_bad_or_unfair_are_refused(string message, params string[] options) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Read(Boolean, options).Declare()).Message);

    [SkippableTheory]
    [InlineData("cp \"$1\" \"$3\"; exit 7", "refused")]
    [InlineData("kill -SEGV $$", "crash died")]
    [InlineData("true", "crash no-output")]
    [InlineData("mkfifo \"$3\"", "crash no-output")]
    [InlineData("echo rubbish > \"$3\"", "crash garbled")]
    [InlineData("head -c 33554433 /dev/zero > \"$3\"", "crash flood")]
    [InlineData("sleep 600", "timeout no-answer")]
    public void Each_way_to_fail_has_its_verdict_and_leaves_nothing_behind(string script, string expected)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        using var folder = new TemporaryFolder();
        string start = "(sleep 600 & echo $! > \"$0/orphan\"); echo \"$1\" > \"$0/operand\"; echo \"reading $1\" >&2; ";
        var timeout = script == "sleep 600" ? TimeSpan.FromSeconds(2) : Ample;
        var failure = Assert.IsType<Reply.Failed>(Ask(new(["sh", "-c", start + script, folder.Root, "{a}", "{b}", "{out}"]), timeout));
        Assert.Equal(expected, string.Join(' ', [WireNames.Of(failure.Assessment.Verdict), .. failure.Assessment.Causes]));
        Assert.Equal("reading a.off\n", failure.ErrorTail);
        Assert.False(Mock.HasSurvivor(folder.PathOf("orphan")));
        Assert.False(Directory.Exists(Path.GetDirectoryName(File.ReadAllText(folder.PathOf("operand")))));
    }

    [SkippableFact]
    public void Endless_standard_output_is_a_flood() =>
        Assert.Equal(["flood"], Assert.IsType<Reply.Failed>(Ask(new([Installed.Require("yes"), "{a}"]), Ample)).Assessment.Causes);

    [SkippableFact]
    public void An_operation_that_is_turned_down_is_left_out_unless_the_baseline_has_it()
    {
        Installed.Require("sh");
        using var folder = new TemporaryFolder();
        string[] certify = ["certify", "--run", "sh lazy.sh {op} {a} {b}", "--cases", "8", "--shrink", "0", "--json"];
        folder.Write("lazy.sh", "case $1$2 in *.off) cat \"$2\";; *) exit 1;; esac");
        var before = CommandLine.Run(folder.Root, [.. certify, "--out", "before"]);
        Assert.Equal(SolidBooleans.Kind.Operations, Operations(before));
        Assert.Contains("planar.union", before.Error);

        folder.Write("lazy.sh", "case $1$2 in xor*) exit 1;; *.off) cat \"$2\";; *) exit 1;; esac");
        Assert.Equal(SolidBooleans.Kind.Operations.SkipLast(1), Operations(CommandLine.Run(folder.Root, certify)));
        var gated = CommandLine.Run(folder.Root, [.. certify, "--baseline", "before/report.json"]);
        Assert.Equal(SolidBooleans.Kind.Operations, Operations(gated));

        string saved = "before/" + before.Json.GetProperty("engines")[0].GetProperty("findings")[0].Text("case");
        var replay = CommandLine.Run(folder.Root, "replay", saved, "--run", Boolean, "--run-format", "off");
        Assert.True(replay.ExitCode == 0, replay.ToString());

        static IEnumerable<string?> Operations(CommandOutput run) => run.Json.GetProperty("engines")[0].Items("operations").Select(name => name.GetString());
    }

    private static FileProgram Read(string template, params string[] options) =>
        FileProgramOptions.Read(template, options.Chunk(2).Select(pair => ("--run-" + pair[0], pair[1])), []).Files!;

    private static Reply Ask(FileProgram program, TimeSpan timeout)
    {
        using var session = new FileSession(program, timeout);
        return session.Ask(1, Easy, default).Reply;
    }
}
