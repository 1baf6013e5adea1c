using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Meshes;

/// <summary>The exact signed volume of a triangle mesh. Each constructed vertex adds some forty digits to its denominator.</summary>
internal static class Volume
{
    public static Rational Of(Mesh mesh, CancellationToken cancellation = default)
    {
        List<int> constructed = [];
        for (int corner = 0; corner < mesh.Corners.Length; corner += 3)
        {
            bool isPlain = mesh.Points[mesh.Corners[corner]].IsDouble
                && mesh.Points[mesh.Corners[corner + 1]].IsDouble && mesh.Points[mesh.Corners[corner + 2]].IsDouble;
            if (!isPlain) constructed.Add(corner);
        }

        // Summing near triangles first cancels each vertex's denominator early, and leaves little for the long sums to share.
        int[] order = new BoxTree(constructed.Count, i => Anchor(mesh, constructed[i]), cancellation).Order.ToArray();
        var terms = new Rational[order.Length];
        Work.InBatches(terms.Length, 1024, (start, end) =>
        {
            for (int i = start; i < end; i++) terms[i] = Term(mesh, constructed[order[i]]);
        }, cancellation);

        const int Batch = DeterminantSum.MostTriangles;
        var plainSums = new Rational[(mesh.FaceCount / Batch) + 1];
        Work.InBatches(mesh.FaceCount, Batch, (start, end) =>
            plainSums[start / Batch] = DeterminantSum.Of(mesh.Points, mesh.Corners.AsSpan((3 * start)..(3 * end))), cancellation);
        return (Rationals.Sum(plainSums, cancellation) + Rationals.Sum(terms, cancellation)) / 6;
    }

    private static Box Anchor(Mesh mesh, int corner)
    {
        while (mesh.Points[mesh.Corners[corner]].IsDouble) corner++;
        Point3 at = mesh.Points[mesh.Corners[corner]].Nearest;
        return new(at, at);
    }

    private static Dyadic Determinant(Mesh mesh, int corner) =>
        mesh.Points[mesh.Corners[corner]].Numerators.Cross(mesh.Points[mesh.Corners[corner + 1]].Numerators).Dot(mesh.Points[mesh.Corners[corner + 2]].Numerators);

    private static Rational Term(Mesh mesh, int corner)
    {
        using var scope = Scratch.Open();
        Dyadic weight = mesh.Points[mesh.Corners[corner]].Weight * mesh.Points[mesh.Corners[corner + 1]].Weight * mesh.Points[mesh.Corners[corner + 2]].Weight;
        return Quotient.Exact(Determinant(mesh, corner), weight);
    }
}
