using RobustGeom.Arrangements;
using RobustGeom.Sweep;
using RobustGeom.Validation.Checking.Maps;

namespace RobustGeom.Validation.Checking;

/// <summary>Checks an arrangement: its links, Euler's relation, how it lies in the plane, and that it is made of exactly its curves. It uses no sweep.</summary>
internal static class ArrangementCheck
{
    internal static List<Finding> Run<TPoint, TCurve>(Arrangement<TPoint, TCurve> arrangement, ISweepGeometry<TPoint, TCurve> geometry, CancellationToken cancellation = default)
    {
        MapDefects defects = new();
        new MapLinks<TPoint, TCurve>(arrangement.Map, defects).Check();
        new MapEmbedding<TPoint, TCurve>(arrangement.Map, geometry, defects, cancellation).Check();
        new MapHistory<TPoint, TCurve>(arrangement, geometry, defects).Check();
        return defects.ToFindings();
    }
}
