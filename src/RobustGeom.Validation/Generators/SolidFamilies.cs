using RobustGeom.Meshes;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Families;

namespace RobustGeom.Validation.Generators;

/// <summary>Seeded pairs of valid solids, in families named for the way in which they are degenerate.</summary>
public static class SolidFamilies
{
    private static readonly FamilyTable<Pair> Table = new(
        ("general-position", RoundedFamilies.GeneralPosition),
        ("boxes", (dice, _) => GridFamilies.Boxes(dice)),
        ("cavity", (dice, _) => GridFamilies.Cavity(dice)),
        ("terrains", (dice, _) => GridFamilies.Terrains(dice)),
        ("polycubes", (dice, _) => GridFamilies.Polycubes(dice)),
        ("tetrahedra", (dice, _) => GridFamilies.Tetrahedra(dice)),
        ("grid-prisms", (dice, _) => GridFamilies.Prisms(dice)),
        ("grid-pyramids", (dice, _) => GridFamilies.Pyramids(dice)),
        ("identical", (dice, _) => ContactFamilies.Identical(dice)),
        ("inscribed", (dice, _) => ContactFamilies.Inscribed(dice)),
        ("shared-face", (dice, _) => ContactFamilies.SharedFace(dice)),
        ("shared-edge", (dice, _) => ContactFamilies.SharedEdge(dice)),
        ("shared-vertex", (dice, _) => ContactFamilies.SharedVertex(dice)),
        ("vertex-on-face", (dice, _) => ContactFamilies.VertexOnFace(dice)),
        ("edge-through-edge", (dice, _) => ContactFamilies.EdgeThroughEdge(dice)),
        ("coaxial", (dice, precision) => CurvedFamilies.Coaxial(dice).Rounded(precision)),
        ("crossed-pipes", (dice, precision) => CurvedFamilies.CrossedPipes(dice).Rounded(precision)),
        ("retessellated", (dice, precision) => CurvedFamilies.Retessellated(dice).Rounded(precision)),
        ("tilted-boxes", (dice, precision) => RoundedFamilies.Tilted(GridFamilies.Boxes(dice), dice, precision)),
        ("tilted-terrains", (dice, precision) => RoundedFamilies.Tilted(GridFamilies.Terrains(dice), dice, precision)),
        ("turned-cube", RoundedFamilies.TurnedCube),
        ("far-away", RoundedFamilies.FarAway),
        ("extreme-scale", RoundedFamilies.ExtremeScale),
        ("one-ulp", ThinFamilies.OneUlp),
        ("sub-ulp-gaps", ThinFamilies.SubUlpGaps),
        ("slivers", ThinFamilies.Slivers),
        ("needles", ThinFamilies.Needles));

    /// <summary>The families' names. The first, <c>general-position</c>, is the one that is not degenerate.</summary>
    public static IReadOnlyList<string> Names => Table.Names;

    /// <summary>
    /// Two valid solids whose coordinates the precision holds exactly, the same for the same arguments on every machine.
    /// The operation cycles with the index: union, intersection, difference, xor.
    /// </summary>
    /// <exception cref="InvalidInputException">The family or the precision is unknown, or the index is negative.</exception>
    public static SolidCase Generate(string family, long seed, int index, Precision precision)
    {
        var (operation, operands) = Table.Generate(family, seed, index, precision, Disguised, operand => precision.Admits(operand));
        return new(family, operation, operands);
    }

    /// <summary>Varies all that keeps the contact exactly as it is: axes, numbering, which operand is first, and a rational scale.</summary>
    internal static Mesh[] Disguised(Pair pair, Dice dice, Precision precision)
    {
        int symmetry = dice.Below(Symmetries.Count);
        pair = pair.Each(solid => Symmetries.Apply(symmetry, solid).Renumbered(dice));
        if (precision.AnyScale(dice) is { } factor) pair = pair.Each(solid => solid.Scaled(factor));
        return dice.Shuffled([pair.A, pair.B]);
    }
}
