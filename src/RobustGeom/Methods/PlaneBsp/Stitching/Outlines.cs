using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Stitching;

/// <summary>A face with no seams: its edges, running as its triangle's do, and all its corners, which include points where others touch it.</summary>
internal sealed record Outline(int Triangle, int Rise, List<(int From, int To)> Edges, List<int> Corners);

/// <summary>Takes out the seams and the straight corners that walls and splitters have left. What remains does not depend on them.</summary>
internal static class Outlines
{
    public static Outline[] Of(Complex complex, CancellationToken cancellation)
    {
        var stars = new (int Count, Link? First, Link? Second)[complex.Joints.Count];
        foreach (Link link in complex.Links)
        {
            if (link.IsSeam) continue;
            foreach (int end in (ReadOnlySpan<int>)[link.Segment.From, link.Segment.To]) stars[end] = (stars[end].Count + 1, link, stars[end].First);
        }

        bool[] isCorner = new bool[stars.Length];
        for (int joint = 0; joint < stars.Length; joint++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (count, first, second) = stars[joint];
            isCorner[joint] = count == 2 ? !first!.Segment.LineHolds(complex.Joints[second!.Across(joint)]) : count > 0;
        }

        Outline[] outlines = [.. complex.Faces.Select(face => new Outline(face.Triangle, face.Rise, [], []))];
        List<(int Face, Segment Segment)> edges = [];
        foreach (var (face, from, first) in complex.Uses)
        {
            if (!isCorner[from]) continue;
            outlines[face].Corners.Add(from);
            if (first.IsSeam) continue;
            int to = first.Across(from);
            for (Link link = first; !isCorner[to]; to = link.Across(to)) link = stars[to].First == link ? stars[to].Second! : stars[to].First!;
            edges.Add((face, first.Segment with { From = from, To = to }));
        }

        var crossings = Crossings([.. edges.Select(edge => edge.Segment).DistinctBy(segment => segment.Ends)], complex.Joints, cancellation);
        foreach (var (face, segment) in edges)
        {
            int from = segment.From;
            if (crossings.TryGetValue(segment.Ends, out List<int>? inner))
            {
                complex.Joints.Sort(segment, inner);
                foreach (int joint in inner)
                {
                    outlines[face].Edges.Add((from, joint));
                    outlines[face].Corners.Add(from = joint);
                }
            }

            outlines[face].Edges.Add((from, segment.To));
        }

        return outlines;
    }

    /// <summary>
    /// The points where two ridges touch crosswise, for each edge that has any. No fragment has a corner there if a wall or a splitter
    /// happens to hold both ridges.
    /// </summary>
    private static Dictionary<(int, int), List<int>> Crossings(Segment[] edges, Joints joints, CancellationToken cancellation)
    {
        Dictionary<(int, int), List<int>> found = [];
        BoxTree tree = new(edges.Length, edge => joints.BoxOf(edges[edge].From, edges[edge].To), cancellation);
        List<int> near = [];
        for (int edge = 0; edge < edges.Length; edge++)
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Search(joints.BoxOf(edges[edge].From, edges[edge].To), near);
            foreach (int other in near)
            {
                if (other <= edge || Crossing(edges[edge], edges[other], joints) is not { } crossing) continue;
                int joint = joints.Add(crossing);
                foreach (var ends in (ReadOnlySpan<(int, int)>)[edges[edge].Ends, edges[other].Ends])
                {
                    if (!found.TryGetValue(ends, out List<int>? inner)) found[ends] = inner = [];
                    if (!inner.Contains(joint)) inner.Add(joint);
                }
            }
        }

        return found;
    }

    private static Vertex? Crossing(in Segment a, in Segment b, Joints joints)
    {
        if (a.From == b.From || a.From == b.To || a.To == b.From || a.To == b.To) return null;
        Plane? crossed = null;
        foreach (Plane plane in (ReadOnlySpan<Plane>)[a.Bound, a.Support])
        {
            int from = joints[b.From].Side(plane), to = joints[b.To].Side(plane);
            if (from != -to) return null;
            if (from != 0) crossed = plane;
        }

        if (crossed is null) return null;
        Vertex vertex = new(b.Support, b.Bound, crossed);
        return a.LineHolds(vertex) && joints.IsBetween(a, vertex.Locate()) ? vertex : null;
    }
}
