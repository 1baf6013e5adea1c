using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>The space that a solid passes through on a path of poses.</summary>
public static class SweptVolume
{
    // Short parts spend their time on the copies at their ends, and long ones on crossings deep inside.
    private static readonly double PartGrowth = double.Parse(Environment.GetEnvironmentVariable("GROW") ?? "2");

    /// <summary>
    /// The boundary of the swept volume, as clean as the result of a <see cref="SolidBoolean"/>. It is exact if nothing turns. Otherwise
    /// no point of it is farther than the error from the true volume, and it holds every point that is ever deeper than that in the solid.
    /// </summary>
    /// <param name="solid">The set where its winding number is positive. It may have cavities, overlap itself or be non-manifold.</param>
    /// <param name="path">One pose or more. Between two, the translation changes linearly, and so does the unit axis times the angle.</param>
    /// <param name="error">A distance. By default, a thousandth of the diagonal of the solid's box.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperandException">The solid is not closed, or a face uses a missing or non-finite vertex.</exception>
    /// <exception cref="InvalidInputException">The path is empty, a pose is not finite or has no axis, or the error is too small.</exception>
    public static Mesh Compute(Mesh solid, IReadOnlyList<Pose> path, Rational? error = null, CancellationToken cancellation = default) =>
        Of(new(solid, path, error, cancellation), cancellation);

    /// <summary>Unites the parts in pairs, so that what is buried is dropped before it can cross much else.</summary>
    internal static Mesh Of(Sweeper sweeper, CancellationToken cancellation)
    {
        Stack<(Mesh Solid, int Level)> done = [];
        foreach (Mesh part in sweeper.Parts(PartGrowth))
        {
            var (solid, level) = (United(part), 0);
            for (; done.TryPeek(out var top) && top.Level == level; level++) solid = Joined(done.Pop().Solid, solid);
            done.Push((solid, level));
        }

        return done.Count == 0 ? Mesh.Empty : done.Select(entry => entry.Solid).Aggregate(Joined).ScaleB(-sweeper.Power);

        Mesh Joined(Mesh a, Mesh b) => United(sweeper.Shortened(a), sweeper.Shortened(b));

        Mesh United(params Mesh[] operands)
        {
            var w = System.Diagnostics.Stopwatch.StartNew();
            var u = SolidBoolean.Compute(BooleanOperation.Union, operands, null, cancellation);
            long t = w.ElapsedMilliseconds;
            var f = FlatVertices.Removed(u, cancellation);
            if (Environment.GetEnvironmentVariable("TRACE") is not null) Console.Error.WriteLine($"{string.Join('+', operands.Select(o => o.FaceCount))} -> {u.FaceCount} ({t} ms) -> {f.FaceCount} ({w.ElapsedMilliseconds - t} ms) step {sweeper.StepsTaken}/{sweeper.StepCount}");
            return f;
        }
    }

    /// <summary>A clean solid with its voids filled.</summary>
    internal static Mesh Outer(Mesh solid, CancellationToken cancellation)
    {
        if (solid.FaceCount == 0) return solid;
        Regions regions = new(solid, cancellation);
        return FlatVertices.Gathered(solid.Points, solid.Corners.Where((_, corner) => regions.Before(corner / 3) == regions.Unbounded));
    }

    /// <summary>The volume with the vertices rounded to doubles. The exact one has digits in proportion to their number.</summary>
    internal static Rational RoundedVolume(Mesh solid)
    {
        int power = Scaling.PowerFor(solid.Points);
        return solid.Transformed(point => point.ScaleB(power).Rounded).SignedVolume().ScaleB(-3 * power);
    }
}
