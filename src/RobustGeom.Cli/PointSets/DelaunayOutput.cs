using System.Collections.Immutable;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Cli.PointSets;

/// <summary>The file that a triangulation is to go to. Making one checks the path and the format. Each way to write returns the words for the answer.</summary>
internal sealed class DelaunayOutput
{
    private readonly CommandContext context;
    private readonly string path;
    private readonly MeshWriter? writer;
    private readonly char separator;

    public DelaunayOutput(CommandContext context, string path, bool exact, bool ascii, int dimension)
    {
        (this.context, this.path) = (context, path);
        if (dimension == 2) writer = MeshFile.WriterFor(path, exact, ascii);
        else separator = PointFile.SeparatorNamedBy(path) ?? throw new InvalidInputException($"{path}: simplices of dimension {dimension} go in a table; write .txt or .csv");
        AtomicFile.CheckWritable(path);
    }

    public string Write(Mesh triangles, LengthUnit? unit)
    {
        if (writer!.Obstacle(triangles) is { } obstacle) throw new InvalidInputException($"{path}: {obstacle}");
        ExactPoint[] stored = Array.ConvertAll(triangles.Points, point => writer.Stored(point));
        bool isRounded = !stored.SequenceEqual(triangles.Points);
        int spoilt = !isRounded ? 0 : triangles.Corners.Chunk(3).Count(face => Orientation.Along(2, stored[face[0]], stored[face[1]], stored[face[2]]) != Sign.Positive);
        if (spoilt > 0) Terminal.Warning($"{path}: rounding flattens or turns over {spoilt} of the triangles. --exact keeps OFF and OBJ exact.");
        context.Stage($"Writing {path}", () => MeshFile.Write(path, triangles, writer.Exact, writer.Ascii, unit ?? LengthUnit.Millimeter, context.Cancellation));
        return $"{path} ({(isRounded ? "rounded" : "exact")})";
    }

    public string Write(ImmutableArray<int>[] simplices)
    {
        context.Stage($"Writing {path}", () => AtomicFile.Write(path, stream =>
        {
            using MeshTextWriter text = new(stream, context.Cancellation);
            foreach (ImmutableArray<int> simplex in simplices) text.Line(string.Join(separator, simplex.Order()));
        }));
        return path;
    }
}
