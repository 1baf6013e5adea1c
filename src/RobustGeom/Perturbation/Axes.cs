using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Perturbation;

/// <summary>A turned coordinate system. A quaternion of integers makes the rotation rational and exactly orthogonal.</summary>
internal readonly record struct Axes(int W, int X, int Y, int Z)
{
    private const int Range = 1 << 12, DrawsPerAngle = 4, Narrowings = 12;

    public static Axes Given => new(1, 0, 0, 0);

    /// <summary>The length of each of the <see cref="Rows"/>.</summary>
    public int Norm => (W * W) + (X * X) + (Y * Y) + (Z * Z);

    /// <summary>The new axes in the old coordinates, as vectors of integers.</summary>
    public Vec3[] Rows =>
    [
        new((W * W) + (X * X) - (Y * Y) - (Z * Z), 2 * ((X * Y) - (W * Z)), 2 * ((X * Z) + (W * Y))),
        new(2 * ((X * Y) + (W * Z)), (W * W) - (X * X) + (Y * Y) - (Z * Z), 2 * ((Y * Z) - (W * X))),
        new(2 * ((X * Z) - (W * Y)), 2 * ((Y * Z) + (W * X)), (W * W) - (X * X) - (Y * Y) + (Z * Z)),
    ];

    /// <summary>Uniform among rotations, as far as the integers allow.</summary>
    public static Axes Draw(SplitMix chance)
    {
        while (true)
        {
            Axes axes = new(chance.Between(-Range, Range), chance.Between(-Range, Range), chance.Between(-Range, Range), chance.Between(-Range, Range));
            if (axes.Norm is > 0 and <= Range * Range) return axes;
        }
    }

    /// <summary>
    /// The coordinate system step: axes under which triangles that are free of inherent degeneracies have none of the other five.
    /// The angle starts from <see cref="AxisDetector.SineFor"/>, and narrows while draws fail.
    /// </summary>
    /// <exception cref="PerturbationException">No draw succeeded.</exception>
    public static (Axes Axes, double Sine) Choose(Mesh triangles, double epsilon, long seed, CancellationToken cancellation)
    {
        Detector.Search(triangles.Points, triangles.Corners, 0, _ => true, out Crossings crossings, cancellation);
        var piercings = AxisDetector.PiercingsOf(crossings, triangles.Points);
        SplitMix chance = new("axes", seed);
        double sine = AxisDetector.SineFor(epsilon, triangles.Points, triangles.Corners);
        for (int draw = 0; draw < DrawsPerAngle * Narrowings; draw++)
        {
            if (draw > 0 && draw % DrawsPerAngle == 0) sine /= 16;
            Axes axes = draw == 0 ? Given : Draw(chance);
            var turned = Array.ConvertAll(piercings, piercing => (axes.Turned(piercing.Point), piercing.Of));
            if (AxisDetector.Search(Array.ConvertAll(triangles.Points, axes.Turned), triangles.Corners, turned, sine, _ => false, cancellation)) return (axes, sine);
        }

        throw new PerturbationException($"no axes were found that are clear of degeneracies, even by an angle of {sine:G3}");
    }

    /// <summary>A point's exact coordinates along these axes.</summary>
    public ExactPoint Turned(ExactPoint point)
    {
        using var scope = Scratch.Open();
        Dyadic[] along = Array.ConvertAll(Rows, row => DyadicVector.Of(row.ToPoint()).Dot(point.Numerators));
        return ExactPoint.FromHomogeneous(new(along[0], along[1], along[2]), point.Weight * (double)Norm);
    }
}
