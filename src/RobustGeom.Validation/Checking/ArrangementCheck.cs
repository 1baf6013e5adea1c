using RobustGeom.Arrangements;
using RobustGeom.Sweep;
using RobustGeom.Validation.Checking.Maps;

namespace RobustGeom.Validation.Checking;

/// <summary>Checks an arrangement: its links, Euler's relation, how it lies in the plane, and that it is made of exactly its curves. It uses no sweep.</summary>
public static class ArrangementCheck
{
    /// <summary>Any finding is a fault in RobustGeom. The time can be quadratic in the number of edges.</summary>
    public static IReadOnlyList<Finding> Run(CurveArrangement arrangement, CancellationToken cancellation = default) =>
        Run(arrangement.Core, arrangement.Geometry, cancellation);

    internal static List<Finding> Run<TPoint, TCurve>(Arrangement<TPoint, TCurve> arrangement, ISweepGeometry<TPoint, TCurve> geometry, CancellationToken cancellation = default)
    {
        MapDefects defects = new();
        new MapLinks<TPoint, TCurve>(arrangement.Map, defects).Check();
        new MapEmbedding<TPoint, TCurve>(arrangement.Map, geometry, defects, cancellation).Check();
        new MapHistory<TPoint, TCurve>(arrangement, geometry, defects).Check();
        return defects.ToFindings();
    }
}
