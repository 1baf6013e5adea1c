using RobustGeom.Formats.Scenes;

namespace RobustGeom.Formats.Gltf;

/// <summary>Where a node stands in its parent: a matrix, or a scale, a rotation and a translation in that order.</summary>
internal static class NodeTransform
{
    public static Placement Of(JsonPlace node)
    {
        if (!node["matrix"].Exists)
        {
            double[] s = node["scale"].Numbers(1, 1, 1);
            return Placement.Of([.. Rotation(node["rotation"]), .. node["translation"].Numbers(0, 0, 0)])
                .After(Placement.Of([s[0], 0, 0, 0, s[1], 0, 0, 0, s[2], 0, 0, 0]));
        }

        if (node["translation"].Exists || node["rotation"].Exists || node["scale"].Exists) throw node.Error("a matrix rules out translation, rotation and scale");
        double[] m = node["matrix"].Numbers(new double[16]);

        // Exporters that invert matrices in floats leave a little noise in the last row, which is to be (0, 0, 0, 1).
        return Math.Abs(m[3]) + Math.Abs(m[7]) + Math.Abs(m[11]) + Math.Abs(m[15] - 1) <= 1e-5
            ? Placement.Of([.. m.Where((_, at) => at % 4 != 3)])
            : throw node["matrix"].Error("the matrix is not affine");
    }

    // Dividing by the squared length takes out the rounding of the quaternion, and makes a quarter turn exact.
    private static double[] Rotation(JsonPlace quaternion)
    {
        double[] q = quaternion.Numbers(0, 0, 0, 1);
        double x = q[0], y = q[1], z = q[2], w = q[3], half = ((x * x) + (y * y) + (z * z) + (w * w)) / 2;
        if (Math.Abs(half - 0.5) > 0.01) throw quaternion.Expected("a quaternion of length 1");
        return
        [
            1 - (((y * y) + (z * z)) / half), ((x * y) + (z * w)) / half, ((x * z) - (y * w)) / half,
            ((x * y) - (z * w)) / half, 1 - (((x * x) + (z * z)) / half), ((y * z) + (x * w)) / half,
            ((x * z) + (y * w)) / half, ((y * z) - (x * w)) / half, 1 - (((x * x) + (y * y)) / half),
        ];
    }
}
