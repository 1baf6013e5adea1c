using RobustGeom.Cli.Converting;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Cli.PointSets;

/// <summary>The file that a hull is to go to. Making one checks the path and the format. Each way to write returns the words for the answer.</summary>
internal sealed class HullOutput
{
    private readonly CommandContext context;
    private readonly string path;
    private readonly bool exact, ascii;
    private readonly ShapeFile source;
    private readonly Conversion conversion;

    public HullOutput(CommandContext context, string path, bool exact, bool ascii, GivenPoints given)
    {
        (this.context, this.path, this.exact, this.ascii, source, conversion) = (context, path, exact, ascii, given.File, new(context, path, exact, ascii));
        if (IsList || (IsMesh ? given.Dimension is 2 or 3 : given.Dimension == 2)) return;
        throw new InvalidInputException($"{path}: this format cannot hold the hull of {source.Path}, whose points have dimension {given.Dimension}; write .xyz or .csv");
    }

    private bool IsList => PointFile.SeparatorNamedBy(path) is not null;

    private bool IsMesh => MeshFile.FormatNamedBy(path) is not null;

    public string Write(ExactPoint2[] corners)
    {
        if (IsList) return Write(PointList.Of(corners.Select(corner => corner.Lifted), 2));
        if (IsMesh) return Write(new Mesh([.. corners.Select(corner => corner.Lifted)], [], null));
        bool isRounded = !exact && !corners.All(corner => corner.IsDouble);

        // Rounding may dent the ring, so the hull is taken again.
        if (isRounded) corners = [.. ConvexHull.InPlane(corners.Select(corner => (ExactPoint2)corner.Nearest), context.Cancellation)];
        PlanarShape shape = corners.Length > 2 ? new([new Polygon([.. corners, corners[0]])])
            : corners.Length == 2 ? new([]) { Lines = [[.. corners]] }
            : new([]) { Points = [.. corners] };
        conversion.Write(new(source.Path, null, shape), null, null);
        return Told(isRounded);
    }

    public string Write(Mesh hull)
    {
        if (IsList) return Write(PointList.Of(hull.Points, 3));
        if (hull.FaceCount > 0) return new SolidOutput(path, exact, ascii).Write(context, hull, source.Unit) is { } rounded ? $"{path} ({SolidOutput.Describe(rounded)})" : Told(false);
        if (hull.Points.Length > 0) Terminal.Warning($"{path}: the hull has no volume, so this is no solid");
        Mesh flat = hull.Points.Length > 2 ? new(hull.Points, [Enumerable.Range(0, hull.Points.Length)]) : hull;
        return Told(conversion.Write(new(source.Path, flat, null), source.Unit, source.Unit).IsRounded);
    }

    public string Write(int dimension, IEnumerable<Rational> coordinates)
    {
        Rational[] all = [.. coordinates];
        double[] nearest = Array.ConvertAll(all, x => x.ToDouble());
        var fractions = all.Index().Where(x => Rational.FromDouble(nearest[x.Index]) != x.Item);
        return Write(new PointList(dimension, nearest, fractions.ToDictionary()));
    }

    private string Write(PointList points)
    {
        context.Stage($"Writing {path}", () => PointFile.Write(path, points, exact, context.Cancellation));
        return Told(!exact && !points.IsDouble);
    }

    private string Told(bool isRounded) => $"{path} ({(isRounded ? "rounded" : "exact")})";
}
