using RobustGeom.Points;

namespace RobustGeom.Validation.Checking;

/// <summary>Words a place for a person.</summary>
internal static class PlaceText
{
    private const int IndicesShown = 8;

    public static string Of(Place place)
    {
        string?[] parts =
        [
            place.Point is { } point ? $"at {point}" : place.PlanarPoint is { } flat ? $"at {(ExactPoint2)flat}" : null,
            Indices("polygon", "polygons", place.Polygons), Indices("ring", "rings", place.Rings), Indices("line", "lines", place.Lines),
            Indices("vertex", "vertices", place.Vertices), Indices("face", "faces", place.Faces),
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static string? Indices(string one, string many, IReadOnlyList<int> indices) => indices.Count == 0
        ? null
        : $"{(indices.Count == 1 ? one : many)} {string.Join(", ", indices.Take(IndicesShown))}{(indices.Count > IndicesShown ? ", ..." : "")}";
}
