using System.CommandLine;
using System.Globalization;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.Files;
using RobustGeom.Engines.Protocol;
using RobustGeom.Validation;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Cli.Certifying;

/// <summary>The <c>--run-</c> options, which declare for a file-based program what another engine says in its hello.</summary>
internal static class FileProgramOptions
{
    public const string Prefix = "--run-";

    private static readonly Promises[] KnownPromises = [.. PromiseNames.Each(Assessments.SolidProperties | Assessments.PlanarProperties)];

    private static readonly Setting[] Settings =
    [
        new("name", "NAME", "Its name in reports and baselines. Default: its file's.", (program, text) =>
            program with { Name = string.IsNullOrWhiteSpace(text) ? throw Needs("a name") : text }),
        new("version", "TEXT", "Its version, for reports.", (program, text) => program with { Version = text }),
        new("operation", "NAME", "An operation that it has, such as union or solid.xor. Repeatable. Default: those that it answers in a trial.", (program, text) =>
            program with { Required = [.. program.Required.Union(text.Split(',').SelectMany(Operations))] }),
        new("spell", "OP=WORD", "What {op} stands for, such as xor=symDifference. Repeatable.", Spell),
        new("format", "FORMAT", $"Its operands' format: {string.Join(", ", FileFormat.All.Select(format => format.Name))}. Default: off and wkt.", (program, text) =>
            program with { Inputs = [.. program.Inputs, .. text.Split(',').Select(Format)] }),
        new("out-format", "FORMAT", "Its result's format. Default: that of the operands.", (program, text) =>
            program with { Outputs = [.. program.Outputs, .. text.Split(',').Select(Format)] }),
        new("precision", "P", "The operands that it takes unrounded: float32 (the default), float64 or exact.", (program, text) =>
            program with { Precision = OneOf(text, Enum.GetValues<Precision>()) }),
        new("tolerance", "R", "Its error, as a fraction of the largest coordinate. Default: 1e-5, or 0 if exact.", (program, text) =>
            program with { Tolerance = new(Magnitude(text), program.Tolerance?.Absolute ?? 0) }),
        new("absolute-tolerance", "T", "A length that is added to that.", (program, text) =>
            program with { Tolerance = new(program.OwnTolerance.Relative, Magnitude(text)) }),
        new("digits", "N", "The significant digits that it prints. Their rounding is added to the tolerance.", (program, text) =>
            program with { Digits = int.TryParse(text, CultureInfo.InvariantCulture, out int digits) && digits is >= 1 and <= 99 ? digits : throw Needs("1 to 99") }),
        new("promise", "P", $"A promise that it is held to: {Values.Names(KnownPromises)}. Repeatable.", (program, text) =>
            program with { Promises = text.Split(',').Aggregate(program.Promises, (set, name) => set | OneOf(name, KnownPromises)) }),
        new("empty", "TEXT", "What it prints when it writes no file because the result is empty.", (program, text) =>
            program with { EmptyMessage = text.Length > 0 ? text : throw Needs("some text") }),
    ];

    public static IEnumerable<Option> Create() =>
        Settings.Select(setting => new Option<string[]>(Prefix + setting.Name) { HelpName = setting.HelpName, Description = "For --run: " + setting.Description });

    /// <summary>The engine that one <c>--run</c> and its options describe.</summary>
    /// <param name="template">The value of <c>--run</c>.</param>
    /// <param name="given">Its options and their values.</param>
    /// <param name="asked">The values of <c>--operation</c>. Only these need a trial.</param>
    public static EngineCommand Read(string template, IEnumerable<(string Option, string Value)> given, IReadOnlyList<string> asked)
    {
        var command = EngineCommand.Parse(template);
        var program = new FileProgram(command.Words);
        if (!program.Uses("{a}")) throw new InvalidInputException($"--run needs placeholders for the files, as in \"PROGRAM {{op}} {{a}} {{b}} {{out}}\", not '{template}'.");
        if (!program.Uses("{b}")) Terminal.Warning($"The command of {program.Name} has no {{b}}, so it is not told of the second operand.");

        // The precision goes first, as the default tolerance follows from it.
        foreach (var (option, value) in given.OrderBy(pair => pair.Option != Prefix + "precision"))
        {
            try
            {
                program = Settings.First(setting => Prefix + setting.Name == option).Apply(program, value);
            }
            catch (FormatException need)
            {
                throw new InvalidInputException($"{option} needs {need.Message}, not '{value}'.", need);
            }
        }

        return command with { Files = WithOperations(program, asked) };
    }

    private static FileProgram WithOperations(FileProgram program, IReadOnlyList<string> asked)
    {
        // A format, or an operation's full name, says which kinds of shape the program takes.
        var kinds = program.Inputs.Concat(program.Outputs).Select(format => format.Kind).ToHashSet();
        bool IsOfItsKind(string operation) => kinds.Count == 0 || kinds.Contains(ProblemKind.Of(operation)!);
        bool IsAlone(string operation) => !program.Required.Any(other => other != operation && LastWord(other) == LastWord(operation));
        string[] declared = program.Required.Count == 0
            ? [.. FileProgram.AllOperations.Where(IsOfItsKind)]
            : [.. FileProgram.AllOperations.Intersect(program.Required).Where(operation => IsAlone(operation) || IsOfItsKind(operation))];
        string[] wanted = [.. declared.Where(operation => asked.Contains(operation) || asked.Contains(LastWord(operation)))];
        if (wanted.Length == 0) wanted = declared;

        if (!program.Uses("{op}") && wanted.DistinctBy(LastWord).Count() > 1)
        {
            throw new InvalidInputException($"The command of {program.Name} has no {{op}}, so say which one operation it does, as in --run-operation union.");
        }

        return program with
        {
            Operations = wanted,
            Required = [.. wanted.Where(operation => asked.Contains(operation) || (program.Required.Contains(operation) && (kinds.Count > 0 || IsAlone(operation))))],
        };
    }

    private static FileProgram Spell(FileProgram program, string text)
    {
        if (text.Split('=', 2) is not [var name, var word]) throw Needs("OP=WORD");
        var spellings = program.Spellings.ToDictionary();
        foreach (string operation in Operations(name)) spellings[operation] = word;
        return program with { Spellings = spellings };
    }

    private static string LastWord(string operation) => operation.Split('.')[1];

    private static string[] Operations(string name) => FileProgram.AllOperations.Where(one => one == name || LastWord(one) == name).ToArray() is [_, ..] named
        ? named
        : throw Needs("union, intersection, difference or xor, alone or after solid. or planar.");

    private static FileFormat Format(string name) => FileFormat.All.FirstOrDefault(format => format.Name.Equals(name.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
        ?? throw Needs("one of " + string.Join(", ", FileFormat.All.Select(format => format.Name)));

    private static T OneOf<T>(string name, T[] choices)
        where T : struct, Enum => WireNames.Parse<T>(name) is { } value && choices.Contains(value) ? value : throw Needs("one of " + Values.Names(choices));

    private static double Magnitude(string text) => Values.TryMagnitude(text) ?? throw Needs("a finite number, 0 or more");

    private static FormatException Needs(string what) => new(what);

    private sealed record Setting(string Name, string HelpName, string Description, Func<FileProgram, string, FileProgram> Apply);
}
