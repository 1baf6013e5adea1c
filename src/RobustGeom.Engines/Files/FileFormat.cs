using RobustGeom.Formats;
using RobustGeom.Formats.Planar;
using RobustGeom.Meshes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Files;

/// <summary>A format in which a file-based program takes its operands or gives its result.</summary>
/// <param name="Name">Its extension, followed by <c>-ascii</c> for the text form of a binary format.</param>
/// <param name="Holds">The coordinates that it stores with no rounding.</param>
internal sealed record FileFormat(string Name, Precision Holds)
{
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        new("off", Precision.Exact), new("obj", Precision.Exact), new("stl", Precision.Float32), new("stl-ascii", Precision.Float64),
        new("ply", Precision.Float64), new("ply-ascii", Precision.Float64),
        new("3mf", Precision.Float64), new("gltf", Precision.Float32), new("glb", Precision.Float32),
        new("wkt", Precision.Exact), new("wkb", Precision.Float64), new("hex", Precision.Float64), new("geojson", Precision.Exact),
    ];

    public string Extension => "." + Name.Split('-')[0];

    public ProblemKind Kind => Solid is null ? PlanarBooleans.Kind : SolidBooleans.Kind;

    public bool KeepsIndices => Solid != MeshFormat.Stl;

    private MeshFormat? Solid => MeshFile.FormatNamedBy(Extension);

    private PlanarFormat? Planar => PlanarFile.FormatNamedBy(Extension);

    public static FileFormat DefaultFor(ProblemKind kind) => All.First(format => format.Kind == kind);

    /// <summary>The files of the operands, which hold them exactly if <see cref="Holds"/> is no less than their precision.</summary>
    public byte[][] Write(Problem problem) => problem is SolidProblem solid
        ? [.. solid.Operands.Select(mesh => Bytes(stream => new MeshWriter(Solid!.Value, Holds == Precision.Exact, Name.Contains('-')).Write(stream, mesh)))]
        : [.. ((PlanarProblem)problem).Operands.Select(shape => Bytes(stream => PlanarFile.Write(stream, shape, Planar!.Value, Holds == Precision.Exact)))];

    /// <summary>Reads a result. Its content decides the format, and the lines and points that an overlay may add are dropped.</summary>
    /// <exception cref="InvalidInputException">It holds no shape of the problem's kind.</exception>
    public Answer Read(Problem problem, byte[] bytes, CancellationToken cancellation) => problem is SolidProblem solid
        ? solid.AnsweredBy(MeshRecognition.Read(bytes, Solid, new(KeepBadIndices: true, cancellation)))
        : ((PlanarProblem)problem).AnsweredBy(new(PlanarRecognition.Read(bytes, Planar, cancellation).ToShape().Polygons));

    public static Answer EmptyAnswer(Problem problem) =>
        problem is SolidProblem solid ? solid.AnsweredBy(Mesh.Empty) : ((PlanarProblem)problem).AnsweredBy(PlanarShape.Empty);

    private static byte[] Bytes(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
