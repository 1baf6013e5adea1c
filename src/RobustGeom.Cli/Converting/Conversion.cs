using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Converting;

/// <summary>What a conversion wrote.</summary>
internal sealed record Written((string Name, int Value)[] Counts, bool IsRounded);

/// <summary>Writes a file's geometry as it is, defects included. Making one checks the path and the format, so that nothing is read in vain.</summary>
internal sealed class Conversion
{
    private readonly CommandContext context;
    private readonly string path;
    private readonly bool exact;
    private readonly MeshWriter? meshWriter;

    public Conversion(CommandContext context, string path, bool exact, bool ascii)
    {
        (this.context, this.path, this.exact) = (context, path, exact);
        if (MeshFile.FormatNamedBy(path) is not null) meshWriter = MeshFile.WriterFor(path, exact, ascii);
        else if (PlanarFile.FormatNamedBy(path) is not null) PlanarFile.FormatToWrite(path, exact);
        else if (PointFile.SeparatorNamedBy(path) is null)
        {
            throw Unfit("the extension must say which format to write: .off, .obj, .stl, .ply, .3mf, .gltf, .glb, .wkt, .wkb, .geojson, .xyz or .csv");
        }

        AtomicFile.CheckWritable(path);
    }

    /// <summary>Writes the file's geometry, scaled from one unit to the other. Both are null if its unit is not known.</summary>
    public Written Write(ShapeFile file, LengthUnit? from, LengthUnit? to)
    {
        if (from != to) file = file with { Solid = context.Stage("Scaling", () => Scaled(file.Solid!, LengthUnits.Factor(from!.Value, to!.Value))) };
        return meshWriter is not null ? WriteSolid(SolidOf(file), meshWriter with { Unit = to ?? LengthUnit.Millimeter }, to)
            : PointFile.SeparatorNamedBy(path) is null ? WritePlanar(PlanarOf(file))
            : WritePoints(file.Vertices());
    }

    private static Mesh Scaled(Mesh mesh, Rational factor) =>
        mesh.Transformed(point => point.IsFinite ? ExactPoint.FromRationals(point.X * factor, point.Y * factor, point.Z * factor) : point);

    private Mesh SolidOf(ShapeFile file) => file switch
    {
        { Solid: { } mesh } => mesh,
        { Points: { Dimension: <= 3 } points } => new(points.InSpace(), []),
        { Points: { } points } => throw Unfit($"a mesh has 3 dimensions, but the points of {file.Path} have {points.Dimension}"),
        _ => throw Unfit($"this format is for solids, but {file.Path} is a planar shape"),
    };

    private PlanarShape PlanarOf(ShapeFile file) => file switch
    {
        { Planar: { } shape } => shape,
        { Points: { Dimension: 2 } points } => new([]) { Points = [.. points.InSpace().Select(point => new ExactPoint2(point))] },
        { Points: { } points } => throw Unfit($"a planar shape has 2 dimensions, but the points of {file.Path} have {points.Dimension}"),
        _ => throw Unfit($"this format is for planar shapes, but {file.Path} is a solid"),
    };

    private Written WriteSolid(Mesh mesh, MeshWriter writer, LengthUnit? unit)
    {
        if (writer.Obstacle(mesh) is { } obstacle) throw Unfit(obstacle);
        Mesh cut = writer.CutsPolygons ? context.Stage("Cutting polygons", mesh.Triangulated) : mesh;
        if (cut is { FaceCount: 0, Points.Length: > 0 } && !writer.HoldsBarePoints) throw Unfit("this format cannot hold points with no faces; write .ply or .xyz");
        bool isRounded = cut.Points.Any(point => point.IsFinite && writer.Stored(point) != point);
        if (isRounded && cut.FaceCount > 0) WarnOfNewDefects(cut, cut.Transformed(writer.Stored), solid => SolidCheck.Run(solid, weld: true, context.Cancellation).Findings);
        context.Stage($"Writing {path}", () => MeshFile.Write(path, cut, writer.Exact, writer.Ascii, writer.Unit, context.Cancellation));
        UnitNotes.OnWriting(path, writer.StoredUnit, unit);
        return new([("vertices", cut.Points.Length), ("faces", cut.FaceCount)], isRounded);
    }

    private Written WritePlanar(PlanarShape shape)
    {
        bool isRounded = !exact && !shape.Vertices.All(point => point.IsDouble);
        if (isRounded) WarnOfNewDefects(shape, shape.Transformed(point => point.Nearest), planar => PlanarCheck.Run(planar, cancellation: context.Cancellation).Findings);
        context.Stage($"Writing {path}", () => PlanarFile.Write(path, shape, exact, context.Cancellation));
        return new(PlanarShapes.Counts(shape), isRounded);
    }

    private Written WritePoints(PointList points)
    {
        context.Stage($"Writing {path}", () => PointFile.Write(path, points, exact, context.Cancellation));
        return new([("points", points.Count), ("dimension", points.Dimension)], !exact && !points.IsDouble);
    }

    private void WarnOfNewDefects<T>(T given, T rounded, Func<T, IReadOnlyList<Finding>> check)
    {
        IReadOnlyList<Finding> after = context.Stage("Checking the rounded shape", () => check(rounded));
        IReadOnlyList<Finding> before = after.Count == 0 ? [] : context.Stage("Checking the given shape", () => check(given));
        string[] added =
        [
            .. from finding in after
               let more = finding.Count - before.Where(old => old.Code == finding.Code).Sum(old => old.Count)
               where more > 0
               select $"{finding.Code} ({more})",
        ];
        string advice = given is Mesh ? "The 'round' command keeps a solid valid, and --exact keeps OFF and OBJ exact." : "--exact keeps WKT and GeoJSON exact.";
        if (added.Length > 0) Terminal.Warning($"{path}: rounding adds these defects: {string.Join(", ", added)}. {advice}");
    }

    private InvalidInputException Unfit(string cause) => new($"{path}: {cause}");
}
