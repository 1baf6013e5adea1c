using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Testing;

namespace RobustGeom.Exported;

/// <summary>A case of planar.union, written by <c>robustgeom export</c>. It needs the packages RobustGeom.Validation and xunit.</summary>
public sealed class Case333352c91d297b2bTests
{
    private static readonly InProcessEngine Engine = new("nts-legacy")
    {
        Polygons = global::Sample.Overlay.Compute,
        Precision = Precision.Float64,
        RelativeTolerance = 0,
        AbsoluteTolerance = 6755399.441055745,
        Promises = Promises.Valid,
    };

    /// <summary>When the case was saved, its verdict was: refused.</summary>
    [Xunit.Fact]
    public void TheEngineGetsItRight()
    {
        // "The engine refused: found non-noded intersection between LINESTRING (-105553647460017.12 -70368046877771.85, 0 1051428906.2275095) and LINESTRING (0 1051428906.2288412, 0 0) [ (0, 1051428906.2275095) ]"
        Engine.AssertCase("""
            {"operation": "planar.union", "operands": [
              {"polygons":[[[[474988492005710.9,316660046099380.1],[738871282671950.9,492581906543540.1],[-105553647460017.12,-70368046877771.85],[474988492005710.9,316660046099380.1]]]]},
              {"polygons":[[[[844424930131968,0],[0,844424930131968],[0,0],[844424930131968,0]]]]}]}
            """);
    }
}
