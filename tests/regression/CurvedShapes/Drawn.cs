using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Svg;

namespace RobustGeom.Tests.Regression.CurvedShapes;

/// <summary>Curved shapes from SVG elements, or from path data alone.</summary>
internal static class Drawn
{
    public static List<CurvedPath> Shape(string text) => SvgReader.Parse($"<svg>{(text.StartsWith('<') ? text : $"<path d='{text}'/>")}</svg>").Paths;

    public static CurvedRegion Of(BooleanOperation operation, params string[] operands) => CurvedBoolean.Compute(operation, [.. operands.Select(Shape)]);

    public static string Written(this CurvedRegion region) => SvgWriter.Text(new NearOutline(region, default).Rounded());

    public static void HasArea(this CurvedRegion region, double expected, double share = 2e-15) =>
        Assert.InRange(RegionArea.Of(region).ToDouble(), expected * (1 - share), expected * (1 + share));
}
