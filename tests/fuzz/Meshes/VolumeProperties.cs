using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Meshes;

public sealed class VolumeProperties
{
    [SeededProperty(300)]
    public void The_volume_is_the_sum_of_the_determinants_in_rationals(Seed seed)
    {
        Dice dice = seed.Dice();
        int middle = dice.Between(-1074, 1000), spread = dice.Pick(0, 3, 60, 2000);
        ExactPoint[] points = [.. Enumerable.Range(0, 6).Select(_ => dice.OneIn(8) ? ExactPoint.FromRationals(new(1, 3), 1, 0) : new(Any(), Any(), Any()))];
        Mesh mesh = Mesh.FromTriangles(points, Enumerable.Range(0, 3 * dice.Below(5)).Select(_ => dice.Below(points.Length)));
        Rational sum = 0;
        for (int face = 0; face < mesh.FaceCount; face++) sum += Determinant(points[mesh.Face(face)[0]], points[mesh.Face(face)[1]], points[mesh.Face(face)[2]]);
        Assert.Equal(sum / 6, mesh.SignedVolume());

        double Any() => dice.OneIn(5) ? 0 : Math.ScaleB(dice.Real(-2, 2), Math.Min(middle + dice.Between(-spread, spread), 1022));
    }

    [Fact]
    public void Full_mantissas_in_whole_batches_overflow_no_counter()
    {
        const int Triangles = (2 * DeterminantSum.MostTriangles) + 1;
        double full = Math.BitDecrement(1);
        ExactPoint[] points = [new(-full, full, full), new(full, -full, full), new(full, full, -full)];
        Mesh mesh = Mesh.FromTriangles(points, Enumerable.Range(0, 3 * Triangles).Select(corner => corner % 3));
        Assert.Equal(Determinant(points[0], points[1], points[2]) * Triangles / 6, mesh.SignedVolume());
    }

    private static Rational Determinant(ExactPoint a, ExactPoint b, ExactPoint c) =>
        (a.X * ((b.Y * c.Z) - (b.Z * c.Y))) - (a.Y * ((b.X * c.Z) - (b.Z * c.X))) + (a.Z * ((b.X * c.Y) - (b.Y * c.X)));
}
