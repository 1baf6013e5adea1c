using System.Globalization;
using System.Text.Json;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.Planar;

/// <summary>Writes a bare GeoJSON geometry. What JSON's numbers cannot say, rationals and NaN, goes in strings.</summary>
internal sealed class GeoJsonWriter(Utf8JsonWriter writer, bool exact, CancellationToken cancellation)
{
    public void Write(Geometry geometry)
    {
        bool isCollection = geometry.Type == GeometryType.GeometryCollection;
        writer.WriteStartObject();
        writer.WriteString("type", geometry.Type.ToString());
        writer.WritePropertyName(isCollection ? "geometries" : "coordinates");
        Body(geometry);
        writer.WriteEndObject();
    }

    private void Body(Geometry geometry)
    {
        cancellation.ThrowIfCancellationRequested();
        if (geometry is { Type: GeometryType.Point, Points: [var only] })
        {
            Position(only.Lifted);
            return;
        }

        writer.WriteStartArray();
        foreach (ExactPoint2 point in geometry.Points) Position(point.Lifted);
        foreach (Geometry part in geometry.Parts)
        {
            if (geometry.Type == GeometryType.GeometryCollection) Write(part);
            else Body(part);
        }

        writer.WriteEndArray();
    }

    private void Position(in ExactPoint point)
    {
        writer.WriteStartArray();
        for (int axis = 0; axis < 2; axis++)
        {
            double nearest = point.Nearest[axis];
            if (exact && !point.IsDoubleOn(axis)) writer.WriteStringValue(NumberTokens.RationalToken(point.Coordinate(axis)));
            else if (Decimals.Mended(nearest) is { } mended) writer.WriteRawValue(mended);
            else if (double.IsFinite(nearest)) writer.WriteNumberValue(nearest);
            else writer.WriteStringValue(nearest.ToString(CultureInfo.InvariantCulture));
        }

        writer.WriteEndArray();
    }
}
