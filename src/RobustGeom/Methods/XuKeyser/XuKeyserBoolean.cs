using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>Xu and Keyser, "Fast and robust Booleans on polyhedra": the connectivity of the exact result, on rounded vertices.</summary>
internal static class XuKeyserBoolean
{
    public const string Name = "xu-keyser";

    /// <exception cref="InvalidOperandException">An operand is not a <see cref="SimpleSolid"/>.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, CancellationToken cancellation = default) =>
        Unrounded(operation, operands, cancellation).Transformed(point => point.Nearest);

    /// <summary>Rounding waits for the last operand, because a rounded result may intersect itself, and so be no operand.</summary>
    public static Mesh Unrounded(BooleanOperation operation, IReadOnlyList<Mesh> operands, CancellationToken cancellation = default)
    {
        Mesh[] solids = [.. operands.Select((operand, i) => SimpleSolid.Of(operand, i, Name, cancellation))];
        if (solids.Length < 2) return solids.Length == 0 ? Mesh.Empty : Compacted(solids[0].Points, solids[0].Corners);
        return solids.Aggregate((first, second) => Combine(operation, first, second, cancellation));
    }

    private static Mesh Combine(BooleanOperation operation, Mesh first, Mesh second, CancellationToken cancellation)
    {
        Topology topology = new(first, second, cancellation);
        ExactPoint[] points = topology.Evaluate();
        List<int> kept = [];
        Keep(isFirst: true);
        Keep(isFirst: false);
        return Compacted(points, kept);

        void Keep(bool isFirst)
        {
            int[] pieces = Cut(topology, points, isFirst ? 0 : first.FaceCount, (isFirst ? first : second).FaceCount, cancellation);
            Mesh other = isFirst ? second : first;
            WindingNumbers? windings = other.FaceCount == 0 ? null : new(other);
            int[] facings = Patches(pieces, topology.Curve).Number(piece =>
            {
                cancellation.ThrowIfCancellationRequested();
                var (front, back) = windings is null ? default : Label(points, Corners.Of(pieces, piece), windings);

                // Where the surfaces coincide, the first solid's copy stands for both.
                return front != back && !isFirst ? 0 : Holds(isInOwn: true, back) - Holds(isInOwn: false, front);
            });
            for (int piece = 0; piece < facings.Length; piece++)
            {
                var (p, q, r) = Corners.Of(pieces, piece);
                if (facings[piece] != 0) kept.AddRange(facings[piece] > 0 ? [p, q, r] : [p, r, q]);
            }

            int Holds(bool isInOwn, bool isInOther) => operation.Contains((isInOwn ? 1 : 0) + (isInOther ? 1 : 0), isFirst ? isInOwn : isInOther, 2) ? 1 : 0;
        }
    }

    private static int[] Cut(Topology topology, ExactPoint[] points, int firstTriangle, int count, CancellationToken cancellation) =>
        [.. Work.Gather(count, 2048, (start, end) =>
        {
            List<int> pieces = [];
            for (int triangle = firstTriangle + start; triangle < firstTriangle + end; triangle++)
            {
                cancellation.ThrowIfCancellationRequested();
                var (outline, segments) = (topology.Outline(triangle), topology.SegmentsOn(triangle));
                if (outline.Count == 3 && segments.Count == 0) pieces.AddRange(outline);
                else new FaceGraph(points, outline, segments).Triangulate(pieces);
            }

            return pieces;
        }, cancellation).SelectMany(batch => batch)];

    /// <summary>The sets of pieces that hang together without crossing the curve, and so share a label.</summary>
    private static DisjointSets Patches(int[] pieces, HashSet<Feature> curve)
    {
        DisjointSets patches = new(pieces.Length / 3);
        Dictionary<Feature, int> firstAt = new(pieces.Length / 2);
        for (int corner = 0; corner < pieces.Length; corner++)
        {
            var edge = Feature.Between(pieces[corner], pieces[Corners.Next(corner)]);
            if (!firstAt.TryAdd(edge, corner / 3) && !curve.Contains(edge)) patches.Union(firstAt[edge], corner / 3);
        }

        return patches;
    }

    /// <summary>Whether the other solid lies in front of a piece, and behind it. Both is the paper's IN, neither its OUT, and one its ON.</summary>
    private static (bool Front, bool Back) Label(ExactPoint[] points, Corners piece, WindingNumbers other)
    {
        ExactPoint a = points[piece.P], b = points[piece.Q], c = points[piece.R], centre = Constructions.Centroid(a, b, c);
        int axis = Orientation.ViewAxis(a, b, c, out Sign turn);
        return (other.Along(centre, axis, (int)turn) > 0, other.Along(centre, axis, -(int)turn) > 0);
    }

    private static Mesh Compacted(ExactPoint[] points, IReadOnlyList<int> corners)
    {
        List<ExactPoint> used = [];
        int[] numbers = new int[points.Length];
        foreach (int vertex in corners)
        {
            if (numbers[vertex] != 0) continue;
            used.Add(points[vertex]);
            numbers[vertex] = used.Count;
        }

        return new([.. used], [.. corners.Select(vertex => numbers[vertex] - 1)]);
    }
}
