using System.Collections.Immutable;
using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.PointSets;
using RobustGeom.Delaunay;
using RobustGeom.Formats;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

internal sealed class DelaunayCommand : ToolCommand
{
    private readonly Argument<string> file = new("POINTS") { Description = GivenPoints.Description };

    private readonly Option<string> constraints = new("--constraints")
    {
        Description = "A planar shape whose rings and lines must be edges. Its vertices, and their crossings, join the points.",
        HelpName = "SHAPE",
    };

    private readonly Option<bool> furthest = new("--furthest") { Description = "The furthest-site triangulation, whose circumspheres hold every point." };

    private readonly Option<int?> dimension = new("--dimension")
    {
        Description = "Use the first N coordinates. The default is all, except that points of space are seen from above.",
        HelpName = "N",
    };

    private readonly Option<bool> check = new("--check") { Description = "Confirm the triangulation with a checker that does not compute one." };

    private readonly OutputOption output = new("Write the triangles at z = 0, as OFF or another mesh. In other dimensions, write a table of each simplex's point numbers.");

    private readonly ExactOption exact = new("OFF and OBJ");
    private readonly AsciiOption ascii = new();

    public DelaunayCommand()
        : base(
            "delaunay",
            "Compute an exact Delaunay triangulation of points in the plane, with constraints, or in any dimension.",
            "delaunay survey.csv -o ground.off",
            "delaunay survey.csv --constraints roads.wkt --exact -o ground.off",
            "delaunay atoms.xyz --dimension 3 --check -o tetrahedra.txt")
    {
        Add(file);
        Add(constraints);
        Add(furthest);
        Add(dimension);
        Add(check);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        bool isFurthest = arguments.GetValue(furthest), isChecked = arguments.GetValue(check);
        GivenPoints given = new(context, isFurthest ? "furthest-site triangulation" : "triangulation", arguments.GetRequiredValue(file));
        int axes = arguments.GetValue(dimension) ?? (given.Dimension == 3 ? 2 : given.Dimension);
        if (axes < 1 || axes > given.Dimension) throw new InvalidInputException($"--dimension must be from 1 to {given.Dimension}, which is that of the points of {given.File.Path}");
        if (arguments.GetValue(dimension) is null && axes < given.Dimension && given.VariesOn(2)) Terminal.Note($"{given.File.Path}: z is ignored. --dimension 3 gives tetrahedra.");
        bool isPlain = axes == 2 && !isFurthest;
        string? lines = arguments.GetValue(constraints);
        if (lines is not null && !isPlain) throw new InvalidInputException("--constraints is only for the nearest-site triangulation in the plane");
        DelaunayOutput? target = arguments.GetValue(output) is { } path ? new(context, path, arguments.GetValue(exact), arguments.GetValue(ascii), axes) : null;
        return isPlain ? InPlane(context, given, lines, isChecked, target) : ByLifting(context, given, axes, isFurthest, isChecked, target);
    }

    private static ExitCode InPlane(CommandContext context, GivenPoints given, string? lines, bool isChecked, DelaunayOutput? target)
    {
        ExactPoint2[] points = given.InPlane();
        (ExactPoint2 From, ExactPoint2 To)[] segments = [];
        if (lines is not null)
        {
            ShapeFile file = ShapeFiles.Read(context, lines);
            if (file.Planar is not { } shape) throw ShapeFiles.DoesNotApply("--constraints", file);
            GivenPoints.Finite(file);
            points = [.. points, .. shape.Vertices];
            segments = [.. shape.Rings.Select(ring => ring.AddRange(ring.Take(1))).Concat(shape.Lines).SelectMany(chain => chain.Zip(chain.Skip(1)))];
        }

        DelaunayTriangulation triangulation = given.Compute(() => new DelaunayTriangulation(points, segments, context.Cancellation));
        Mesh mesh = triangulation.ToMesh();
        if (isChecked) given.Check(() => DelaunayCheck.InPlane(points, mesh, segments, context.Cancellation));
        return Answer(given, triangulation.Dimension, mesh.Points.Length, mesh.FaceCount, null, target?.Write(mesh, given.File.Unit));
    }

    private static ExitCode ByLifting(CommandContext context, GivenPoints given, int axes, bool isFurthest, bool isChecked, DelaunayOutput? target)
    {
        Rational[][] sites = given.Rationals(axes);

        // Only extreme points have furthest-site cells, and the hull that finds them is one dimension cheaper.
        ImmutableArray<int> chosen = given.Compute(() =>
            isFurthest ? new IncrementalHull(axes, sites, context.Cancellation).ExtremePoints(context.Cancellation) : [.. Enumerable.Range(0, sites.Length)]);
        DelaunayComplex complex = given.Compute(() => new DelaunayComplex(axes, chosen.Select(site => sites[site]), context.Cancellation));
        ImmutableArray<int>[] simplices = given.Compute(() =>
            (isFurthest ? complex.FurthestSimplices : complex.NearestSimplices).Select(simplex => ImmutableArray.CreateRange(simplex, site => chosen[site])).ToArray());
        if (isChecked) given.Check(() => DelaunayCheck.InAnyDimension(sites, complex.Dimension, simplices, isFurthest, context.Cancellation));
        int[] used = [.. simplices.SelectMany(simplex => simplex).Distinct().Order()];
        int? triangles = complex.Dimension switch { < 2 => 0, 2 => simplices.Length, _ => null };
        string? written = axes == 2 ? target?.Write(MeshOf(given.InPlane(), used, triangles > 0 ? simplices : []), given.File.Unit) : target?.Write(simplices);
        return Answer(given, complex.Dimension, used.Length, triangles, axes == 2 ? null : simplices.Length, written);
    }

    private static Mesh MeshOf(ExactPoint2[] sites, int[] used, ImmutableArray<int>[] triangles) => new(
        used.Select(site => sites[site].Lifted),
        triangles.Select(face => (Orientation.Of(sites[face[0]], sites[face[1]], sites[face[2]]) > 0 ? face : face.Reverse()).Select(site => Array.BinarySearch(used, site))));

    private static ExitCode Answer(GivenPoints given, int spanned, int vertices, int? triangles, int? simplices, string? written) =>
        given.Answer([("dimension", spanned), ("vertices", vertices), ("triangles", triangles), ("simplices", simplices)], null, written);
}
