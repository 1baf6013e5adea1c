using System.Collections.Concurrent;
using RobustGeom.Formats;
using RobustGeom.Validation.Generators;
using static RobustGeom.Validation.Suites.GivenFiles;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>A valid shape from a user's file. It is rounded and checked once for each precision.</summary>
internal sealed class UserShape(string name, Operand valid)
{
    private readonly ConcurrentDictionary<Precision, Operand?> rounded = [];

    /// <summary>The path from the last part of the one that was given, which is the same on every machine.</summary>
    public string Name => name;

    public Operand Exact => valid;

    /// <summary>The solid and planar files in a folder.</summary>
    public static IEnumerable<string> FilesOf(string folder) => FilesIn(folder).Where(file => IsSolid(file) || IsPlanar(file));

    /// <summary>A solid that is wholly inside out is turned over.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or its shape is empty or not valid.</exception>
    public static UserShape Read(string path, string name, CancellationToken cancellation)
    {
        var file = ShapeFile.Read(path, new() { Cancellation = cancellation });
        Operand shape = file.Solid is { } mesh ? new SolidOperand(mesh) : new PlanarOperand(file.Planar!);
        var defects = shape.Defects(cancellation);
        if (defects is [{ Code: "inside-out" }] && shape.Measure().Sign < 0)
        {
            shape = new SolidOperand(file.Solid!.Flipped());
            defects = shape.Defects(cancellation);
        }

        if (defects.Count > 0) throw new InvalidInputException($"{path}: is not valid ({string.Join(", ", defects.Select(defect => defect.Code))})");
        return new(name, shape.FitFor(Precision.Exact) ?? throw new InvalidInputException($"{path}: holds no solid and no polygon"));
    }

    /// <summary>Null when rounding spoils it.</summary>
    public Operand? In(Precision precision) => rounded.GetOrAdd(precision, _ => valid.Rounded(precision).FitFor(precision));

    public string SpoiltBy(Precision precision) => $"{name}: is no longer valid once rounded to {WireNames.Of(precision)}";
}
