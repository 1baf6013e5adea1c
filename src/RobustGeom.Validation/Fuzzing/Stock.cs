using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Small shapes with short coordinates, solid or planar, on which a contact can be placed without rounding.</summary>
internal static class Stock
{
    /// <summary>A valid shape. Half of them are stretched off the integer grid, so that they meet others only where they are made to.</summary>
    public static Operand Any(Dice dice, int dimension, Precision precision)
    {
        while (true)
        {
            Operand shape = dice.OneIn(4) ? Block(dice, dimension, default, dice.GridPoint(1, 3))
                : dimension == 3
                    ? new SolidOperand(Symmetries.Apply(dice.Below(Symmetries.Count), dice.OneIn(2) ? Solids.ConvexOnGrid(dice) : Solids.OnGrid(dice)))
                : dice.Below(4) switch
                {
                    0 => Planar([dice.GridSpot(-2, 2), dice.GridSpot(-2, 2), dice.GridSpot(-2, 2)]),
                    1 => Planar(Outlines.Rectangle(new(-2, -2, 0), dice.GridSpot(2, 3)), Outlines.Diamond(dice.GridSpot(0, 1), 1)),
                    2 => Planar(Solids.GridPolygon(dice)),
                    _ => Planar(Outlines.GridStar(dice)),
                };
            Vec3 stretch = dice.OneIn(2) ? new(1, 1, 1) : dice.GridPoint(9, 23) / 16;
            if (shape.Moved(p => new(p.X * stretch.X, p.Y * stretch.Y, p.Z * stretch.Z)).FitFor(precision) is { } fit) return fit;
        }
    }

    /// <summary>A box or a rectangle.</summary>
    public static Operand Block(Dice dice, int dimension, Vec3 low, Vec3 high) =>
        dimension == 3 ? new SolidOperand(Solids.Box(dice, low, high)) : Planar(Outlines.Rectangle(low, high));

    /// <summary>A tetrahedron or a triangle, which may be flat.</summary>
    public static Operand Simplex(ExactPoint[] corners) => corners.Length == 4
        ? new SolidOperand(Solids.Tetrahedron(corners))
        : new PlanarOperand(new([new Polygon(corners.Append(corners[0]).Select(corner => new ExactPoint2(corner)))]));

    public static Func<Vec3, Vec3> AnyTurn(Dice dice, int dimension) => dimension == 3 ? Rotations.Any(dice) : dice.AnyTurn();

    private static PlanarOperand Planar(params Vec3[][] rings) =>
        new(new([new Polygon(rings.Select(ring => ring.Append(ring[0]).Select(p => new ExactPoint2(p.X, p.Y))))]));
}
