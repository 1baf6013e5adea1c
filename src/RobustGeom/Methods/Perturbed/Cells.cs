using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.Perturbed;

/// <summary>
/// Which cell of space lies on each side of each piece. Sides that face each other round an edge bound the same cell.
/// Parts that do not touch are related by a line through each, where the thesis has a vertical decomposition.
/// </summary>
internal sealed class Cells
{
    public const int Unbounded = 0;

    private const int LineDraws = 64;

    // More than the round-off of coordinates that are at most about 1.
    private const double Noise = 1.0 / (1L << 48);

    private readonly Curves curves;
    private readonly Pieces pieces;
    private readonly DisjointSets sides, parts;
    private readonly int[] numbers;

    public Cells(Curves curves, Pieces pieces, CancellationToken cancellation)
    {
        (this.curves, this.pieces, sides, parts) = (curves, pieces, new((2 * pieces.All.Count) + 1), new(pieces.All.Count));
        foreach (var (first, second) in pieces.Neighbours)
        {
            Join(first, true, second, true);
            Join(first, false, second, false);
        }

        curves.All.ForEach(JoinRoundCurve);
        JoinRoundEdges(cancellation);
        JoinParts(cancellation);
        numbers = sides.Number(_ => Count++);
    }

    public int Count { get; private set; }

    public int InFrontOf(int piece) => numbers[Side(piece, true)];

    public int Behind(int piece) => numbers[Side(piece, false)];

    private static int Side(int piece, bool isFront) => (2 * piece) + (isFront ? 1 : 2);

    private void Join(int piece, bool isFront, int other, bool isOtherFront)
    {
        sides.Union(Side(piece, isFront), Side(other, isOtherFront));
        parts.Union(piece, other);
    }

    /// <summary>Left of a curve, the first facet is behind the second, and the second in front of the first.</summary>
    private void JoinRoundCurve(Curve curve)
    {
        for (int at = 1; at < curve.Points.Count; at++)
        {
            int from = curve.Points[at - 1], to = curve.Points[at];
            int firstLeft = pieces.LeftOf(curve.First, from, to), firstRight = pieces.LeftOf(curve.First, to, from);
            int secondLeft = pieces.LeftOf(curve.Second, from, to), secondRight = pieces.LeftOf(curve.Second, to, from);
            Join(firstRight, true, secondLeft, true);
            Join(firstLeft, true, secondLeft, false);
            Join(firstRight, false, secondRight, true);
            Join(firstLeft, false, secondRight, false);
        }
    }

    /// <summary>Going counter-clockwise round an edge, a facet that runs along it is left by its front.</summary>
    private void JoinRoundEdges(CancellationToken cancellation)
    {
        var uses =
            from facet in Enumerable.Range(0, curves.Frames.Length)
            let own = curves.CornersOf(facet)
            from edge in new[] { own, own.Rotated, own.Rotated.Rotated }
            group (Facet: facet, IsForward: edge.P < edge.Q) by (Math.Min(edge.P, edge.Q), Math.Max(edge.P, edge.Q));
        foreach (var edge in uses)
        {
            cancellation.ThrowIfCancellationRequested();
            var (low, high) = edge.Key;
            (int Facet, bool IsForward)[] wings = [.. edge];
            if (wings.Length > 2)
            {
                Vec3 axis = curves.Points[high] - curves.Points[low], x = Ahead(wings[0]), y = axis.Cross(x) / axis.Length;
                wings = [.. wings.OrderBy(wing => Math.Atan2(Ahead(wing).Dot(y), Ahead(wing).Dot(x)))];
            }

            List<int> points = curves.Along(low, high);
            for (int at = 1; at < points.Count; at++)
            {
                foreach (var (index, wing) in wings.Index())
                {
                    var next = wings[(index + 1) % wings.Length];
                    Join(PieceOf(wing, points[at - 1], points[at]), wing.IsForward, PieceOf(next, points[at - 1], points[at]), !next.IsForward);
                }
            }
        }

        Vec3 Ahead((int Facet, bool IsForward) wing) => curves.Frames[wing.Facet].Normal * (wing.IsForward ? 1 : -1);

        int PieceOf((int Facet, bool IsForward) wing, int from, int to) => wing.IsForward ? pieces.LeftOf(wing.Facet, from, to) : pieces.LeftOf(wing.Facet, to, from);
    }

    /// <summary>A whole line through a part leaves it for the cell round it, and in the end for the unbounded one.</summary>
    private void JoinParts(CancellationToken cancellation)
    {
        int count = 0;
        int[] partOf = parts.Number(_ => count++);
        Buckets members = new(partOf, count);
        BoxTree tree = new(pieces.All.Count, BoxOf, cancellation);
        SplitMix chance = new("lines", 0);
        for (int part = 0; part < count; part++)
        {
            int[] own = [.. members[part]];
            int piece = own.MaxBy(one => CornersOf(one) is var (a, b, c) ? (b - a).Cross(c - a).Length : 0);
            for (int draw = 1; !TryLine(piece, tree, chance); draw++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (draw == LineDraws) throw new RoundOffException("no line passes clear of the edges");
                if (draw >= LineDraws / 8) piece = own[chance.Below(own.Length)];
            }
        }
    }

    private (Vec3 A, Vec3 B, Vec3 C) CornersOf(int piece)
    {
        Corners corners = pieces.All[piece].Corners;
        return (curves.Points[corners.P], curves.Points[corners.Q], curves.Points[corners.R]);
    }

    private Box BoxOf(int piece)
    {
        var (a, b, c) = CornersOf(piece);
        return Box.Around(a.ToPoint(), b.ToPoint(), c.ToPoint()).Grown(Noise);
    }

    /// <summary>Joins the sides that face each other along a line through the piece, unless round-off could change what the line meets.</summary>
    private bool TryLine(int through, BoxTree tree, SplitMix chance)
    {
        var (a, b, c) = CornersOf(through);
        Point3 point = (a + ((b - a) * chance.Real(0.1, 0.45)) + ((c - a) * chance.Real(0.1, 0.45))).ToPoint();
        int axis = curves.Frames[pieces.All[through].Facet].Normal.DominantAxis;
        Box line = new Box(point, point).Swept(axis, 1).Swept(axis, -1);
        List<int> near = [];
        tree.Search(line, near);
        List<(double Depth, double Error, int Piece, bool FacesAhead)> hits = [];
        foreach (int piece in near.Where(piece => BoxOf(piece).Meets(line)))
        {
            (a, b, c) = CornersOf(piece);
            int[] turns = [Turn(a, b), Turn(b, c), Turn(c, a)];
            if (turns.Contains(1) && turns.Contains(-1)) continue;
            FacetFrame frame = curves.Frames[pieces.All[piece].Facet];
            if (turns.Contains(0) || frame.Normal[axis] * turns[0] <= 0) return false;
            hits.Add((-frame.HeightOf(point) / frame.Normal[axis], Noise / Math.Abs(frame.Normal[axis]), piece, turns[0] > 0));
        }

        hits.Sort();
        if (!hits.Exists(hit => hit.Piece == through) || hits.Zip(hits.Skip(1)).Any(pair => pair.Second.Depth - pair.First.Depth <= pair.First.Error + pair.Second.Error)) return false;
        int behind = Unbounded;
        foreach (var (_, _, piece, facesAhead) in hits)
        {
            sides.Union(behind, Side(piece, !facesAhead));
            behind = Side(piece, facesAhead);
        }

        sides.Union(behind, Unbounded);
        return true;

        int Turn(Vec3 from, Vec3 to)
        {
            var (x, y) = (to - from).ToPoint().SeenAlong(axis);
            double area = (to - from).Cross(point - from)[axis];
            return Math.Abs(area) > Noise * (Math.Abs(x) + Math.Abs(y)) ? Math.Sign(area) : 0;
        }
    }
}
