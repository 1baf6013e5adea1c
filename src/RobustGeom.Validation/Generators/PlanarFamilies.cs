using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators.Planar;

namespace RobustGeom.Validation.Generators;

/// <summary>Seeded pairs of valid planar shapes, in families named for the way in which they are degenerate.</summary>
public static class PlanarFamilies
{
    private static readonly FamilyTable<FigurePair> Table = new(
        ("general-position", RoundedFigures.GeneralPosition),
        ("small-grid", (dice, _) => GridFigures.SmallGrid(dice)),
        ("rectilinear", (dice, _) => GridFigures.Rectilinear(dice)),
        ("collinear-runs", (dice, _) => GridFigures.CollinearRuns(dice)),
        ("vertex-on-edge", (dice, _) => GridFigures.VertexOnEdge(dice)),
        ("touching-holes", (dice, _) => GridFigures.TouchingHoles(dice)),
        ("nested", (dice, _) => GridFigures.Nested(dice)),
        ("multi-part", (dice, _) => GridFigures.MultiPart(dice)),
        ("fans", (dice, _) => GridFigures.Fans(dice)),
        ("identical", RoundedFigures.Identical),
        ("shared-edges", RoundedFigures.SharedEdges),
        ("nearly-shared-edges", RoundedFigures.NearlySharedEdges),
        ("tilted-grids", RoundedFigures.TiltedGrids),
        ("map-offsets", RoundedFigures.MapOffsets),
        ("tiny-turns", RoundedFigures.TinyTurns),
        ("one-ulp", ThinFigures.OneUlp),
        ("blurred-fans", ThinFigures.BlurredFans),
        ("spikes", ThinFigures.Spikes),
        ("slivers", ThinFigures.Slivers));

    /// <summary>The families' names. The first, <c>general-position</c>, is the one that is not degenerate.</summary>
    public static IReadOnlyList<string> Names => Table.Names;

    /// <summary>
    /// Two OGC-valid shapes whose coordinates the precision holds exactly, the same for the same arguments on every machine.
    /// Shells run counter-clockwise and holes clockwise. The operation cycles with the index: union, intersection, difference, xor.
    /// </summary>
    /// <exception cref="InvalidInputException">The family or the precision is unknown, or the index is negative.</exception>
    public static PlanarCase Generate(string family, long seed, int index, Precision precision)
    {
        var (operation, operands) = Table.Generate(family, seed, index, precision, Disguised, operand => precision.Admits(operand));
        return new(family, operation, operands);
    }

    /// <summary>Varies all that keeps the contact exactly as it is: axes, the order of everything, where rings start, and a rational scale.</summary>
    internal static PlanarShape[] Disguised(FigurePair pair, Dice dice, Precision precision)
    {
        var (swap, signX, signY) = (dice.OneIn(2), dice.Pick(-1, 1), dice.Pick(-1, 1));
        pair = pair.Moved(p => swap ? new(signX * p.Y, signY * p.X, 0) : new(signX * p.X, signY * p.Y, 0));
        PlanarShape[] shapes = dice.Shuffled([Finished(pair.A), Finished(pair.B)]);
        return precision.AnyScale(dice) is { } factor
            ? Array.ConvertAll(shapes, shape => shape.Transformed(p => ExactPoint2.FromRationals(p.X * factor, p.Y * factor)))
            : shapes;

        PlanarShape Finished(Figure figure) => new(dice.Shuffled(figure.Parts).Select(rings =>
            new Polygon([Ring(rings[0], 1), .. dice.Shuffled(rings[1..]).Select(hole => Ring(hole, -1))])));

        ExactPoint2[] Ring(Vec3[] corners, int turn)
        {
            ExactPoint2[] points = Array.ConvertAll(corners, p => new ExactPoint2(p.X, p.Y));
            if (RingArea.Of(points).Sign != turn) Array.Reverse(points);
            int start = dice.Below(points.Length);
            return [.. points[start..], .. points[..(start + 1)]];
        }
    }
}
