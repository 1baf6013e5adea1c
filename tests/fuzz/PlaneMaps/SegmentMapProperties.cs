using RobustGeom.Numbers;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Tests.Fuzz.Minkowski;
using RobustGeom.Tests.Fuzz.Overlay;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.PlaneMaps;

public sealed class SegmentMapProperties
{
    [SeededProperty(20)]
    public void Location_and_rays_agree_with_the_definitions(Seed seed)
    {
        Dice dice = seed.Dice();
        var place = GridShapes.Placement(dice);
        (ExactPoint2 From, ExactPoint2 To)[] segments =
            [.. GridShapes.Points(dice, 2 * dice.Below(12), 4).Select(place).Chunk(2).Select(ends => (ends[0], ends[dice.OneIn(6) ? 0 : 1]))];
        SegmentMap map = new(segments);
        Assert.Empty(SegmentMapCheck.Run(map));
        foreach (ExactPoint2 point in GridShapes.Points(dice, 15, 8).Select(p => place(new(p.Nearest.X / 2, p.Nearest.Y / 2))))
        {
            Cell cell = map.Locate(point);
            Assert.Equal(segments.Any(segment => Tangles.SquaredDistance(point, segment.From, segment.To).Sign == 0), cell.Kind != CellKind.Face);
            Assert.True(Holds(map, cell, point));
            foreach (int direction in (int[])[1, -1])
            {
                var heights = map.Vertices.Where(vertex => vertex.X == point.X).Select(vertex => vertex.Y).Concat(
                    from segment in segments
                    where segment.From.X != segment.To.X && (segment.From.X - point.X).Sign != (segment.To.X - point.X).Sign
                    select point.Y - (Tangles.Cross(segment.From, segment.To, point) / (segment.To.X - segment.From.X)));
                VerticalHit? hit = map.ShootVertically(point, up: direction > 0);
                Assert.Equal(heights.Select(y => (Rational?)((y - point.Y) * direction)).Where(gap => gap > 0).Min(), (hit?.Point.Y - point.Y) * direction);
                Assert.True(hit is not { } first || Holds(map, first.Cell, first.Point));
            }
        }
    }

    private static bool Holds(SegmentMap map, Cell cell, ExactPoint2 point)
    {
        return cell.Kind switch
        {
            CellKind.Vertex => map.Vertices[cell.Index] == point,
            CellKind.Edge => !map.Vertices.Contains(point) && Tangles.SquaredDistance(point, At(2 * cell.Index), At((2 * cell.Index) + 1)).Sign == 0,
            _ => Tangles.Winding(new PlanarShape([new Polygon(map.Boundary(cell.Index).Select(cycle => cycle.Select(At)))]), point) == (cell.Index == 0 ? 0 : 1),
        };

        ExactPoint2 At(int halfedge) => map.Vertices[map.Origin(halfedge)];
    }
}
