using System.Diagnostics;
using RobustGeom.Booleans;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Rounding;
using RobustGeom.Validation;

namespace RobustGeom.Cli.Commands;

/// <summary>One run of <c>boolean</c>, <c>csg</c> or <c>outer-hull</c>: what is the same for solids and planar shapes.</summary>
internal sealed class Combining(CommandContext context, string what, ShapeFile[] files)
{
    private double seconds;

    public Combining(CommandContext context, BooleanOperation operation, ShapeFile[] files)
        : this(context, WireNames.Of(operation), files)
    {
    }

    /// <summary>The side of a voxel, for a method that has them.</summary>
    public double? VoxelSize { get; set; }

    /// <summary>How far the operands were moved, for a method that perturbs them.</summary>
    public double? Delta { get; set; }

    /// <summary>What an approximate result is guaranteed to be within.</summary>
    public double? ErrorBound { get; set; }

    public T Compute<T>(Func<T> compute) => context.Stage($"Computing the {what}", () => ShapeFiles.NamingOperands(files, () =>
    {
        long start = Stopwatch.GetTimestamp();
        T result = compute();
        seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return result;
    }));

    public ExitCode Answer(
        (string Name, string? ExactName, Rational Value) measure, (string Name, int Value)[] counts, (string Path, bool IsExact)? written, RoundedSolid? rounded = null)
    {
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                Answers.WriteMeasure(writer, measure.Name, measure.ExactName, measure.Value);
                foreach (var (name, value) in counts) writer.WriteNumber(name, value);
                if (rounded is not null) SolidOutput.WriteError(writer, rounded);
                if (VoxelSize is { } size) writer.WriteNumber("voxelSize", size);
                if (Delta is { } moved) writer.WriteNumber("delta", moved);
                if (ErrorBound is { } bound && double.IsFinite(bound)) writer.WriteNumber("errorBound", bound);
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        bool isEmpty = counts.All(count => count.Value == 0);
        Terminal.Line($"{what} of {string.Join(", ", files.Select(file => file.Path))}{(isEmpty ? ": empty" : "")}");
        foreach (var (name, value) in counts) Answers.Row(name, value);
        Answers.Row(measure.Name, measure.ExactName is null ? measure.Value.ToDouble() : Answers.Measure(measure.Value));
        if (VoxelSize is { } voxel) Answers.Row("voxel size", voxel);
        if (Delta is { } delta) Answers.Row("delta", delta);
        if (ErrorBound is { } error) Answers.Row("error at most", error);
        Answers.Row("seconds", $"{seconds:F3}");
        if (written is var (path, isExact)) Answers.Row("written to", $"{path} ({(rounded is not null ? SolidOutput.Describe(rounded) : isExact ? "exact" : "rounded")})");
        return ExitCode.NothingToReport;
    }
}
