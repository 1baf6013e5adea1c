using System.Globalization;
using System.Text;
using RobustGeom.Formats.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Formats;

/// <summary>Well-known text, with <c>p/q</c> for exact rationals.</summary>
internal static class Wkt
{
    public static PlanarShape Parse(string text) => new WktReader(Encoding.UTF8.GetBytes(text), CancellationToken.None).Read().ToShape();

    public static string Format(PlanarShape shape, bool exact)
    {
        using StringWriter writer = new(CultureInfo.InvariantCulture);
        Write(writer, Geometry.Of(shape), exact, CancellationToken.None);
        return writer.ToString();
    }

    public static void Write(TextWriter writer, Geometry whole, bool exact, CancellationToken cancellation)
    {
        Write(whole, tagged: true);

        void Write(Geometry geometry, bool tagged)
        {
            if (tagged) writer.Write($"{geometry.Type.ToString().ToUpperInvariant()} ");
            for (int i = 0; i < geometry.Points.Length + geometry.Parts.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                writer.Write(i == 0 ? "(" : ", ");
                if (geometry.Points.IsEmpty) Write(geometry.Parts[i], tagged: geometry.Type == GeometryType.GeometryCollection);
                else writer.Write($"{Token(geometry.Points[i].Lifted, 0)} {Token(geometry.Points[i].Lifted, 1)}");
            }

            writer.Write(geometry.IsEmpty ? "EMPTY" : ")");
        }

        string Token(in ExactPoint point, int axis) => exact && !point.IsDoubleOn(axis)
            ? NumberTokens.RationalToken(point.Coordinate(axis))
            : Decimals.Of(point.Nearest[axis]);
    }
}
