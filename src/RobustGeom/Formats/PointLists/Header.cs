using System.Text.RegularExpressions;

namespace RobustGeom.Formats.PointLists;

/// <summary>A line of names that says which columns are coordinates: it names x and y, or else a column of labels.</summary>
/// <param name="Names">Those of all the columns.</param>
/// <param name="Coordinates">The columns to read, in the order of the axes.</param>
/// <param name="IsCertain">Whether rows must fit it. One that may be only a title or a comment holds only for rows of its own length.</param>
internal sealed partial record Header(string[] Names, int[] Coordinates, bool IsCertain)
{
    // Each set is tried in turn, so that x and y win over a longitude and a latitude beside them.
    private static readonly string[][][] Planes = [[["x"], ["y"]], [["easting", "east"], ["northing", "north"]], [["longitude", "lon", "lng", "long"], ["latitude", "lat"]]];
    private static readonly string[] Heights = ["z", "elevation", "elev", "altitude", "alt", "height"];
    private static readonly string[] Labels = ["", "#", "id", "index", "idx", "no", "nr", "name", "label", "point", "point id", "unnamed: 0"];

    /// <summary>A name that two columns have, so that the coordinate could be either.</summary>
    public string? Repeated => Coordinates.Select(column => Names[column]).FirstOrDefault(name => Names.Count(other => Plain(other) == Plain(name)) > 1);

    public IEnumerable<string> LeftOut => Names.Where((name, column) => name.Length > 0 && !Coordinates.Contains(column));

    public static Header? Of(ArraySegment<byte> line, bool isComment)
    {
        const int Longest = 1 << 14;
        Row row = new();
        foreach (byte separator in Row.Separators.Where(separator => line.Count <= Longest && row.TrySplit(line, separator)))
        {
            // Between blanks, the unit of "x (mm)" is a field of its own.
            bool isLoose = separator == Row.Blanks;
            string[] names = [.. Enumerable.Range(0, row.Count).Select(i => TextDecoding.ToText(row[i])).Where(name => !isLoose || name is not ['(' or '[', ..])];
            string[] plain = [.. names.Select(Plain)];
            if (Axes(plain) is { } axes) return new(names, axes, !isComment && (!isLoose || axes.Contains(0) || plain[0] == "id"));

            // A title such as "Point cloud 3" or a row such as ",1,2" must not pass for labels and coordinates.
            int[] rest = [.. Enumerable.Range(0, names.Length).Where(column => isLoose ? plain[column] != "id" : !Labels.Contains(plain[column]))];
            if (!isComment && rest.Length >= 2 && rest.Length < names.Length && rest.All(column => names[column] is [var first, ..] && char.IsLetter(first)))
            {
                return new(names, rest, IsCertain: false);
            }
        }

        return null;
    }

    private static int[]? Axes(string[] names)
    {
        if (Planes.Select(plane => plane.Select(Find).ToArray()).FirstOrDefault(found => !found.Contains(-1)) is not { } axes) return null;
        int z = Find(Heights);
        return z < 0 ? axes : names.AsSpan(z + 1) is ["w"] ? [.. axes, z, z + 1] : [.. axes, z];

        int Find(string[] synonyms) => synonyms.Select(name => Array.IndexOf(names, name)).FirstOrDefault(column => column >= 0, -1);
    }

    private static string Plain(string name) => Decoration().Replace(name, "").ToLowerInvariant();

    // As in "X (mm)", "x_m", "POINT_X" and "x-coordinate".
    [GeneratedRegex(@"\s*[(\[].*|[ _/-](mm|cm|m|km|in|ft|deg)$|[ _.-]?(coord(inate)?|pos(ition)?)$|^(point|pos(ition)?|coord(inate)?)[ _.-]?(?=[xyz]\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Decoration();
}
