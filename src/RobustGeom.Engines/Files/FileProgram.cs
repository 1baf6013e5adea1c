using System.Globalization;
using System.Text.RegularExpressions;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Files;

/// <summary>A program that reads and writes files, and what its user declares for it. The defaults ask little enough for any sound program to pass.</summary>
/// <param name="Words">The program and its arguments, with placeholders.</param>
internal sealed partial record FileProgram(IReadOnlyList<string> Words)
{
    private const double DefaultRelativeTolerance = 1e-5;

    public static IReadOnlyList<string> AllOperations { get; } = [.. SolidBooleans.Kind.Operations, .. PlanarBooleans.Kind.Operations];

    /// <summary>The script's name when an interpreter is given one, and else the program's.</summary>
    public string Name { get; init; } = Path.GetFileNameWithoutExtension(Words is [_, var script, ..] && File.Exists(script) ? script : Words[0])
        is { Length: > 0 } stem ? stem : "program";

    public string Version { get; init; } = "";

    /// <summary>The operations that it may have. It is tried on each before the run.</summary>
    public IReadOnlyList<string> Operations { get; init; } = AllOperations;

    /// <summary>The operations that it is known to have, so that failing the trial cannot take them out of the run.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];

    /// <summary>What <c>{op}</c> stands for, by operation, where that is not the operation's last word.</summary>
    public IReadOnlyDictionary<string, string> Spellings { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<FileFormat> Inputs { get; init; } = [];

    public IReadOnlyList<FileFormat> Outputs { get; init; } = [];

    public Precision Precision { get; init; } = Precision.Float32;

    /// <summary>The program's own error, before its result is rounded into a file.</summary>
    public Tolerance? Tolerance { get; init; }

    public Tolerance OwnTolerance => Tolerance ?? new(Precision == Precision.Exact ? 0 : DefaultRelativeTolerance, 0);

    /// <summary>How many significant digits it prints, if that rounds.</summary>
    public int? Digits { get; init; }

    public Promises Promises { get; init; }

    /// <summary>Text by which it says that the result is empty, where it will not write an empty shape.</summary>
    public string? EmptyMessage { get; init; }

    public bool Uses(string placeholder) => Words.Any(word => word.Contains(placeholder, StringComparison.Ordinal));

    public FileFormat InputFor(ProblemKind kind) =>
        Inputs.LastOrDefault(format => format.Kind == kind) ?? FileFormat.DefaultFor(kind);

    public FileFormat OutputFor(ProblemKind kind) => Outputs.LastOrDefault(format => format.Kind == kind) ?? InputFor(kind);

    /// <summary>The words of one call. What is put in is never split, or searched for placeholders again.</summary>
    public string[] Call(string operation, string a, string b, string output) => [.. Words.Select(word => Placeholder().Replace(word, match => match.Value switch
    {
        "{op}" => Spellings.GetValueOrDefault(operation) ?? operation.Split('.')[1],
        "{a}" => a,
        "{b}" => b,
        _ => output,
    }))];

    /// <summary>The hello that the program would say, with all its <see cref="Operations"/>.</summary>
    /// <exception cref="InvalidInputException">The formats would make a right program look wrong.</exception>
    public Declaration Declare()
    {
        double rounding = Digits is int digits ? double.Parse($"1e-{digits - 1}", CultureInfo.InvariantCulture) : 0, underflow = 0;
        foreach (var kind in Operations.Select(operation => ProblemKind.Of(operation)!).Distinct())
        {
            var (input, output) = (InputFor(kind), OutputFor(kind));
            if (input.Holds < Precision) throw Unfit($"{input.Name} files cannot hold {WireNames.Of(Precision)} operands. Lower --run-precision, or change --run-format");
            if (output.Holds == Precision.Float32 && Precision != Precision.Float32)
            {
                throw Unfit($"a result may be too large for {output.Name} files. Lower --run-precision to float32, or change --run-out-format");
            }

            if (!output.KeepsIndices && Promises.HasFlag(Promises.Manifold)) throw Unfit($"{output.Name} files have no indices, so they cannot show that a result is manifold");

            // Rounding three coordinates by half an ulp each moves a point by less than one ulp of the largest.
            if (output.Holds == Precision.Exact) continue;
            rounding = Math.Max(rounding, Math.ScaleB(1, output.Holds == Precision.Float32 ? -23 : -52));
            underflow = Math.Max(underflow, output.Holds == Precision.Float32 ? float.Epsilon : double.Epsilon);
        }

        return new(Name, Version, Operations, Precision, new(OwnTolerance.Relative + rounding, OwnTolerance.Absolute + underflow), Promises);
    }

    [GeneratedRegex(@"\{(op|a|b|out)\}")]
    private static partial Regex Placeholder();

    private InvalidInputException Unfit(string why) => new($"The engine {Name} cannot be judged fairly: {why}.");
}
