using System.Collections.Immutable;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Formats.Planar;

/// <summary>The Simple Features types, numbered as in WKB, which has no linear ring.</summary>
internal enum GeometryType { Point = 1, LineString, Polygon, MultiPoint, MultiLineString, MultiPolygon, GeometryCollection, LinearRing = -1 }

/// <summary>The tree that WKT, WKB and GeoJSON all spell. Points and lines have points; the rest have parts, which for a polygon are its rings.</summary>
internal sealed record Geometry(GeometryType Type, ImmutableArray<ExactPoint2> Points, IReadOnlyList<Geometry> Parts)
{
    public bool IsEmpty => Points.IsEmpty && Parts.Count == 0;

    public static Geometry Chain(GeometryType type, IEnumerable<ExactPoint2> points) => new(type, [.. points], []);

    public static Geometry Group(GeometryType type, IEnumerable<Geometry> parts) => new(type, [], [.. parts]);

    /// <summary>The type that all the parts have, or null for a collection and for a type with no parts.</summary>
    public static GeometryType? PartOf(GeometryType type) => type switch
    {
        GeometryType.Polygon or GeometryType.MultiLineString => GeometryType.LineString,
        GeometryType.MultiPoint => GeometryType.Point,
        GeometryType.MultiPolygon => GeometryType.Polygon,
        _ => null,
    };

    /// <summary>The type of this name, in any letter case. A triangle is a polygon.</summary>
    public static GeometryType? TypeNamed(string name) =>
        name.Equals("Triangle", StringComparison.OrdinalIgnoreCase) ? GeometryType.Polygon
        : name.All(char.IsAsciiLetter) && Enum.TryParse(name, ignoreCase: true, out GeometryType type) ? type
        : null;

    /// <summary>Why a type of the standard is not read, or null for any other name.</summary>
    public static string? Refusal(string name) => name.ToUpperInvariant() switch
    {
        "CIRCULARSTRING" or "COMPOUNDCURVE" or "CURVEPOLYGON" or "MULTICURVE" or "MULTISURFACE" or "CURVE" or "SURFACE" =>
            $"{name} is a curved type; convert it to straight edges first",
        "POLYHEDRALSURFACE" or "TIN" => $"{name} is a surface in space, not a planar shape; export it as a mesh",
        _ => null,
    };

    /// <summary>The plainest geometry that reads back as the shape.</summary>
    public static Geometry Of(PlanarShape shape)
    {
        Geometry[] members =
        [
            .. shape.MultiPolygons().Select(member => Several(GeometryType.MultiPolygon, shape.Polygons.Slice(member.First, member.Count), PolygonOf)),
            Several(GeometryType.MultiLineString, shape.Lines, LineOf),
            Several(GeometryType.MultiPoint, shape.Points, point => Chain(GeometryType.Point, [point])),
        ];
        return members.Where(member => !member.IsEmpty).ToArray() switch
        {
            [] => Group(GeometryType.MultiPolygon, []),
            [var only] => only,
            var several => Group(GeometryType.GeometryCollection, several),
        };

        static Geometry LineOf(ImmutableArray<ExactPoint2> line) => new(GeometryType.LineString, line, []);
        static Geometry PolygonOf(Polygon polygon) => Group(GeometryType.Polygon, polygon.Rings.Select(LineOf));
        static Geometry Several<T>(GeometryType type, ImmutableArray<T> items, Func<T, Geometry> of) =>
            items is [var one] ? of(one) : Group(type, items.Select(of));
    }

    /// <summary>Everything that is not empty, in the order of the file.</summary>
    public PlanarShape ToShape()
    {
        List<Polygon> polygons = [];
        List<ImmutableArray<ExactPoint2>> lines = [];
        List<ExactPoint2> points = [];
        List<int> members = [], linearRings = [];
        int member = 0;
        Gather(this);
        return new(polygons) { Lines = [.. lines], Points = [.. points], Members = [.. members], LinearRings = [.. linearRings] };

        void Gather(Geometry geometry)
        {
            switch (geometry.Type)
            {
                case GeometryType.Point:
                    points.AddRange(geometry.Points);
                    break;
                case GeometryType.LineString or GeometryType.LinearRing when !geometry.IsEmpty:
                    if (geometry.Type == GeometryType.LinearRing) linearRings.Add(lines.Count);
                    lines.Add(geometry.Points);
                    break;
                case GeometryType.Polygon when geometry.Parts.Any(ring => !ring.IsEmpty):
                    polygons.Add(new(geometry.Parts.Select(ring => ring.Points.AsEnumerable())));
                    members.Add(member);
                    break;
                default:
                    foreach (Geometry part in geometry.Parts)
                    {
                        Gather(part);
                        if (geometry.Type == GeometryType.GeometryCollection) member++;
                    }

                    break;
            }
        }
    }
}
