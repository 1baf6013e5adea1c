using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Svg;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.CurvedShapes;

/// <summary>On a small grid, where curves touch, overlap and share points.</summary>
public sealed class CurvedShapeProperties
{
    private const int Steps = 200;

    [SeededProperty(10)]
    public void A_Boolean_has_the_area_of_that_of_fine_polygons_and_keeps_it_when_written(Seed seed)
    {
        Dice dice = seed.Dice();
        CurvedPath a = Any(dice), b = dice.OneIn(5) ? a.Transformed(point => ExactPoint2.FromRationals(2 - point.X, point.Y)) : Any(dice);
        var operation = dice.Pick(Enum.GetValues<BooleanOperation>());
        CurvedRegion region = CurvedBoolean.Compute(operation, [[a], [b]]);
        double area = RegionArea.Of(region).ToDouble(), polygons = PlanarBoolean.Compute(operation, [a.Straightened(Samples), b.Straightened(Samples)]).Area().ToDouble();
        Assert.Equal(polygons, area, 0.01);
        string written = SvgWriter.Text(new NearOutline(region, default).Rounded());
        Assert.Equal(area, RegionArea.Of(CurvedBoolean.Compute(BooleanOperation.Union, [SvgReader.Parse(written).Paths])).ToDouble(), 1e-12);
    }

    [SeededProperty(10)]
    public void An_exact_offset_has_the_area_of_the_polygonal_one_within_its_error(Seed seed)
    {
        Dice dice = seed.Dice();
        PlanarShape shape = new([new Polygon([Points(dice.Between(3, 6))])]) { Lines = dice.OneIn(4) ? [[.. Points(dice.Between(1, 3))]] : [] };
        Rational radius = new(dice.Pick(-2, -1, -1, 1, 2, 4, 12), dice.Pick(4, 4, 5)), error = new(1, 500);
        Assert.Equal(PlanarOffset.Area(PlanarOffset.Compute(shape, radius, error), error, default).ToDouble(), RegionArea.Of(ExactOffset.Compute(shape, radius)).ToDouble(), error.ToDouble());

        ExactPoint2[] Points(int count) => [.. Enumerable.Range(0, count).Select(_ => new ExactPoint2(dice.Below(6), dice.Below(6)))];
    }

    private static CurvedPath Any(Dice dice)
    {
        string data = string.Concat(Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.Below(4) switch
        {
            0 => $"L{Point()}",
            1 => $"Q{Point()}{Point()}",
            2 => $"C{Point()}{Point()}{Point()}",
            _ => $"A1 {dice.Between(1, 2)} {dice.Pick(0, 0, 30)} {dice.Below(2)} {dice.Below(2)}{Point()}",
        }));
        return SvgReader.Parse($"<svg><path fill-rule='{dice.Pick("nonzero", "evenodd")}' d='M{Point()}{data}'/></svg>").Paths[0];

        string Point() => $" {dice.Below(3)} {dice.Below(3)}";
    }

    /// <summary>In doubles, by sines and by Bernstein's polynomials.</summary>
    private static IEnumerable<ExactPoint2> Samples(PathPiece piece)
    {
        Vec3[] p = [.. piece.Points.Select(point => (Vec3)point.Lifted.Nearest)];
        return Enumerable.Range(0, p.Length == 2 ? 1 : Steps).Select(step => At((double)step / Steps)).Select(point => new ExactPoint2(point.X, point.Y));

        Vec3 At(double t)
        {
            if (!piece.IsArc) return p.Select((point, i) => point * (Math.Pow(t, i) * Math.Pow(1 - t, p.Length - 1 - i) * (i % (p.Length - 1) == 0 ? 1 : p.Length - 1))).Aggregate((a, b) => a + b);
            Vec3 u = p[0] - p[1], v = p[2] - p[1], end = p[3] - p[1];
            double turn = u.Cross(v).Z, angle = t * ((Math.Atan2(u.Cross(end).Z / turn, end.Cross(v).Z / turn) + Math.Tau) % Math.Tau);
            return p[1] + (u * Math.Cos(angle)) + (v * Math.Sin(angle));
        }
    }
}
