using RobustGeom.Nef.Frame;
using RobustGeom.PlaneMaps;

namespace RobustGeom.Validation.Checking;

/// <summary>Checks a planar map: its links, Euler's formula, the order of edges round vertices, crossings, and which face holds each hole.</summary>
public static class SegmentMapCheck
{
    /// <summary>Any finding is a fault in RobustGeom. It uses no sweep, and the time can be quadratic in the number of edges.</summary>
    public static IReadOnlyList<Finding> Run(SegmentMap map)
    {
        var plain = map.Map;
        ExtendedPoint[] points = Array.ConvertAll(plain.Points, point => new ExtendedPoint(point));
        ExtendedSegment[] curves = Array.ConvertAll(plain.Curves, edge => ExtendedSegment.Segment(edge.Low, edge.High));

        // An empty map is filled with the links as they stand, since linking them afresh would mend them.
        return NefCheck.OfUnframed(new([], [], [], [], _ => -1)
        {
            Points = points,
            Curves = curves,
            Origins = plain.Origins,
            Next = plain.Next,
            Previous = plain.Previous,
            FaceOf = plain.FaceOf,
            Outgoing = plain.Outgoing,
            IsolatedIn = plain.IsolatedIn,
            Faces = plain.Faces,
            Marks = plain.Marks,
        });
    }
}
