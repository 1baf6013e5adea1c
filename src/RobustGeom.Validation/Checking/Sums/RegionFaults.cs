using RobustGeom.Booleans;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Triangulation;

namespace RobustGeom.Validation.Checking.Sums;

/// <summary>Where claimed polygons lack what they must hold, and where they hold what they must not.</summary>
internal sealed class RegionFaults(CancellationToken cancellation)
{
    public Tally Missing { get; } = new();

    public Tally Extra { get; } = new();

    /// <summary>The claim's own defects, and what a search finds, if the claim is finite.</summary>
    public static List<Finding> Of(PlanarShape claim, Action<RegionFaults> search, CancellationToken cancellation)
    {
        List<Finding> findings = [.. PlanarCheck.Run(new PlanarShape(claim.Polygons), cancellation).Findings];
        RegionFaults faults = new(cancellation);
        if (claim.Rings.All(ring => ring.All(point => point.IsFinite))) search(faults);
        faults.Missing.ReportTo(findings, "missing-region", "The polygons lack points that they must hold.");
        faults.Extra.ReportTo(findings, "extra-region", "The polygons hold points that they must not.");
        return findings;
    }

    /// <summary>The edges of the polygons, and perhaps of the lines, with each point as an edge of no length.</summary>
    public static (ExactPoint2 From, ExactPoint2 To)[] Edges(Summand shape, bool withStrokes) =>
        [.. PolygonTriangulation.Boundary(shape.Region), .. withStrokes ? shape.SegmentsAndPoints.Select(ends => (ends[0], ends[^1])) : []];

    public static void Add(Tally tally, ExactPoint2 point) => tally.Add(point, at => new() { PlanarPoint = at.Nearest });

    public PlanarShape Difference(PlanarShape a, PlanarShape b) => PlanarBoolean.Compute(BooleanOperation.Difference, [a, b], cancellation: cancellation);

    /// <summary>Counts each polygon of a valid shape, at a point inside it.</summary>
    public void AddParts(Tally tally, PlanarShape parts)
    {
        foreach (Polygon part in parts.Polygons)
        {
            tally.Add(part, polygon =>
            {
                var triangle = PolygonTriangulation.Of(new([polygon]), cancellation).Polygons.MaxBy(one => RingArea.Of(one.Rings[0].AsSpan()))!.Rings[0];
                return new() { PlanarPoint = new ExactPoint2(Constructions.Centroid(triangle[0].Lifted, triangle[1].Lifted, triangle[2].Lifted)).Nearest };
            });
        }
    }
}
