using RobustGeom.Cli.Frame;
using RobustGeom.Formats;

namespace RobustGeom.Cli.Solids;

/// <summary>Numbers are never scaled unasked, so wherever units meet, the user is told.</summary>
internal static class UnitNotes
{
    /// <summary>The one unit of all the files that have one, if there is such a unit.</summary>
    public static LengthUnit? Shared(IEnumerable<ShapeFile> files) =>
        files.Select(file => file.Unit).OfType<LengthUnit>().Distinct().ToArray() is [var unit] ? unit : null;

    public static void WarnIfMixed(ShapeFile[] files)
    {
        if (files.Where(file => file.Unit is not null).DistinctBy(file => file.Unit).ToArray() is not [var first, var second, ..]) return;
        Terminal.Warning(
            $"{first.Path} is in {first.Unit!.Value.Plural()} but {second.Path} is in {second.Unit!.Value.Plural()}, and their numbers are taken as they are. "
            + "'convert --unit' scales a file.");
    }

    /// <summary>Tells when a file is written with a unit that its numbers did not have.</summary>
    public static void OnWriting(string path, LengthUnit? stored, LengthUnit? given)
    {
        if (stored is not { } unit || unit == given) return;
        if (given is null) Terminal.Note($"{path}: its format needs a unit, so the numbers now stand for {unit.Plural()}.");
        else Terminal.Warning($"{path}: its lengths count as {unit.Plural()}, but the numbers are still {given.Value.Plural()}. 'convert --unit {unit.Name()}' scales a file.");
    }
}
