using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Tests;

internal static class Globes
{
    /// <summary>A ball of radius 1 with 4 × bands × (bands - 1) triangles, for code that only large meshes reach.</summary>
    public static Mesh Globe(int bands, double x = 0, double y = 0, double z = 0)
    {
        int around = 2 * bands;
        List<ExactPoint> points = [new(x, y, z + 1), new(x, y, z - 1)];
        List<int> corners = [];
        for (int band = 0; band < bands; band++)
        {
            for (int step = 0; step < around; step++)
            {
                var (ring, height) = double.SinCosPi((double)band / bands);
                var (sine, cosine) = double.SinCosPi((double)step / bands);
                if (band > 0) points.Add(new(x + (ring * cosine), y + (ring * sine), z + height));
                if (band > 0) corners.AddRange(At(band, step), At(band + 1, step + 1), At(band, step + 1));
                if (band < bands - 1) corners.AddRange(At(band, step), At(band + 1, step), At(band + 1, step + 1));
            }
        }

        return Mesh.FromTriangles(points, corners);

        int At(int band, int step) => band == 0 ? 0 : band == bands ? 1 : 2 + ((band - 1) * around) + (step % around);
    }
}
