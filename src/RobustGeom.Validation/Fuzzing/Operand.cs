using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Spatial;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>A solid or a planar shape, so that contacts, mutations and chains are written once for both. Planar points lie at z = 0.</summary>
internal abstract class Operand
{
    public abstract BooleanKind Kind { get; }

    public abstract int Dimension { get; }

    /// <summary>The vertices, some perhaps more than once.</summary>
    public abstract ExactPoint[] Points { get; }

    /// <summary>The box of the vertices' nearest doubles. There must be a vertex.</summary>
    public Box Box => Box.OfPoints(Points);

    /// <summary>The longest side of <see cref="Box"/>.</summary>
    public double Size => Contacts.SizeOf(Box);

    /// <summary>The volume or the area.</summary>
    public abstract Rational Measure();

    /// <summary>What <c>check</c> would find.</summary>
    public abstract IReadOnlyList<Finding> Defects(CancellationToken cancellation = default);

    /// <summary>The operands of a Boolean. Any other problem has none.</summary>
    public static Operand[] Of(Problem problem) => problem switch
    {
        SolidProblem solid => [.. solid.Operands.Select(mesh => new SolidOperand(mesh))],
        PlanarProblem planar => [.. planar.Operands.Select(shape => new PlanarOperand(shape))],
        _ => [],
    };

    /// <summary>The result of a Boolean, whatever state it is in.</summary>
    public static Operand Of(Answer answer) =>
        answer is SolidProblem.SolidAnswer solid ? new SolidOperand(solid.Result) : new PlanarOperand(((PlanarProblem.PlanarAnswer)answer).Result);

    public abstract Operand Transformed(Func<ExactPoint, ExactPoint> map);

    /// <summary>Works in doubles, and so may round.</summary>
    public Operand Moved(Func<Vec3, Vec3> map) => Transformed(point => map(point.Nearest).ToPoint());

    public Operand Rounded(Precision precision) => Transformed(point => precision.Holds(point) ? point : precision.Round(point.Nearest));

    /// <summary>
    /// The same point set in the form that engines are given, or null unless it is valid, not empty and in need of no rounding.
    /// With <paramref name="mayTouchItself"/>, a solid may meet itself in whole edges and vertices.
    /// </summary>
    public abstract Operand? FitFor(Precision precision, bool mayTouchItself = false);

    public abstract Problem Pose(BooleanOperation operation, Operand second);

    /// <summary>The exact result.</summary>
    public abstract Operand Combined(BooleanOperation operation, Operand second, CancellationToken cancellation = default);

    public abstract void Write(Utf8JsonWriter writer);
}

internal sealed class SolidOperand(Mesh mesh) : Operand
{
    public Mesh Mesh => mesh;

    public override BooleanKind Kind => SolidBooleans.Kind;

    public override int Dimension => 3;

    public override ExactPoint[] Points => mesh.Points;

    public static bool IsTouchingItself(Finding finding) => finding.Code is "non-manifold-edge" or "non-manifold-vertex";

    public override Rational Measure() => mesh.SignedVolume();

    public override IReadOnlyList<Finding> Defects(CancellationToken cancellation = default) => SolidCheck.Run(mesh, weld: true, cancellation).Findings;

    public override Operand Transformed(Func<ExactPoint, ExactPoint> map) => new SolidOperand(mesh.Transformed(map));

    public override Operand? FitFor(Precision precision, bool mayTouchItself = false)
    {
        if (!mesh.Corners.All(vertex => mesh.HasVertex(vertex) && mesh.Points[vertex].IsFinite && precision.Holds(mesh.Points[vertex]))) return null;
        Mesh own = WithoutUnusedVertices(mesh.Triangulated()), welded = own.Welded();
        if (own.FaceCount == 0) return null;
        var findings = SolidCheck.Run(welded).Findings;
        if (findings.Count == 0) return new SolidOperand(welded);
        if (!mayTouchItself || !findings.All(IsTouchingItself)) return null;

        // An engine that keeps touching parts apart by their indices needs those indices back.
        return new SolidOperand(SolidCheck.Manifoldness(own).Count == 0 ? own : welded);
    }

    public override Problem Pose(BooleanOperation operation, Operand second) => new SolidProblem(operation, [mesh, ((SolidOperand)second).Mesh]);

    public override Operand Combined(BooleanOperation operation, Operand second, CancellationToken cancellation = default) =>
        new SolidOperand(SolidBoolean.Compute(operation, [mesh, ((SolidOperand)second).Mesh], null, cancellation));

    public override void Write(Utf8JsonWriter writer) => ShapeJson.WriteSolid(writer, mesh);

    private static Mesh WithoutUnusedVertices(Mesh triangles)
    {
        int[] used = [.. triangles.Corners.Distinct().Order()];
        return used.Length == triangles.Points.Length
            ? triangles
            : Mesh.FromTriangles(used.Select(vertex => triangles.Points[vertex]), triangles.Corners.Select(vertex => Array.BinarySearch(used, vertex)));
    }
}

internal sealed class PlanarOperand(PlanarShape shape) : Operand
{
    public PlanarShape Shape => shape;

    public override BooleanKind Kind => PlanarBooleans.Kind;

    public override int Dimension => 2;

    public override ExactPoint[] Points => field ??= [.. shape.Rings.SelectMany(ring => ring.Select(point => point.Lifted))];

    public override Rational Measure() => shape.Area();

    public override IReadOnlyList<Finding> Defects(CancellationToken cancellation = default) => PlanarCheck.Run(new(shape.Polygons), cancellation).Findings;

    public override Operand Transformed(Func<ExactPoint, ExactPoint> map) => new PlanarOperand(shape.Transformed(point => new(map(point.Lifted))));

    public override Operand? FitFor(Precision precision, bool mayTouchItself = false) =>
        new PlanarShape(shape.Polygons) is var polygons && precision.Holds(polygons) && PlanarCheck.Run(polygons).Valid
        && Precisions.Tidied(polygons) is { Polygons.IsEmpty: false } tidy ? new PlanarOperand(tidy) : null;

    public override Problem Pose(BooleanOperation operation, Operand second) => new PlanarProblem(operation, [shape, ((PlanarOperand)second).Shape]);

    public override Operand Combined(BooleanOperation operation, Operand second, CancellationToken cancellation = default) =>
        new PlanarOperand(PlanarBoolean.Compute(operation, [shape, ((PlanarOperand)second).Shape], cancellation: cancellation));

    public override void Write(Utf8JsonWriter writer) => ShapeJson.WritePlanar(writer, shape);
}
