using System.Runtime.InteropServices;
using RobustGeom.Methods.PlaneBsp.Trees;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp.Stitching;

/// <summary>A segment with no joint inside it.</summary>
internal sealed class Link(Segment segment, int face)
{
    private readonly int face = face;
    private int uses;
    private bool isShared;

    public Segment Segment { get; } = segment;

    /// <summary>Whether it only parts two fragments of one face, and so is no edge of the result.</summary>
    public bool IsSeam => uses == 2 && !isShared;

    public int Across(int joint) => Segment.From + Segment.To - joint;

    public void AddUse(int user) => (uses, isShared) = (uses + 1, isShared || user != face);
}

/// <summary>The fragments, joined at equal corners and with their T-junctions resolved. A face is the fragments of one triangle with one rise.</summary>
internal sealed class Complex
{
    private const int SegmentsPerBatch = 4096;

    public Complex(List<Fragment> fragments, CancellationToken cancellation)
    {
        Joints = new(2 * fragments.Count);
        Dictionary<(int, int), int> faceNumbers = [], segmentNumbers = new(3 * fragments.Count);
        List<Segment> segments = [];
        List<(int Face, int From, int Segment)> sides = [];
        foreach (var (polygon, rise) in fragments)
        {
            cancellation.ThrowIfCancellationRequested();
            int face = Number(faceNumbers, (polygon.Triangle, rise), Faces, (polygon.Triangle, rise)), first = Joints.Add(polygon.Sides[0].Corner);
            for (int side = 0, from = first; side < polygon.Sides.Length; side++)
            {
                int to = side + 1 < polygon.Sides.Length ? Joints.Add(polygon.Sides[side + 1].Corner) : first;
                Segment segment = new(from, to, polygon.Support, polygon.Sides[side].Bound);
                sides.Add((face, from, Number(segmentNumbers, segment.Ends, segments, segment)));
                from = to;
            }
        }

        int[][] chains = Chains(segments, cancellation);
        Dictionary<(int, int), Link> links = new(segments.Count);
        foreach (var (face, start, segment) in sides)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] chain = chains[segment];
            for (int at = 1; at < chain.Length; at++)
            {
                Segment part = segments[segment] with { From = chain[at - 1], To = chain[at] };
                ref Link? link = ref CollectionsMarshal.GetValueRefOrAddDefault(links, part.Ends, out _);
                if (link is null) Links.Add(link = new(part, face));
                link.AddUse(face);
                Uses.Add((face, start == chain[0] ? part.From : part.To, link));
            }
        }
    }

    public Joints Joints { get; }

    public List<(int Triangle, int Rise)> Faces { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>Each link round each fragment, with the joint that the fragment runs from.</summary>
    public List<(int Face, int From, Link Link)> Uses { get; } = [];

    private static int Number<T>(Dictionary<(int, int), int> numbers, (int, int) key, List<T> items, T item)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out bool isKnown);
        if (isKnown) return number;
        items.Add(item);
        return number = items.Count - 1;
    }

    /// <summary>All the joints on each segment, from its start to its end.</summary>
    private int[][] Chains(List<Segment> segments, CancellationToken cancellation)
    {
        BoxTree tree = new(Joints.Count, joint => Joints.BoxOf(joint, joint), cancellation);
        int[][] chains = new int[segments.Count][];
        Work.InBatches(segments.Count, SegmentsPerBatch, (start, end) =>
        {
            List<int> near = [], inner = [];
            for (int at = start; at < end; at++)
            {
                cancellation.ThrowIfCancellationRequested();
                Segment segment = segments[at];
                Box box = Joints.BoxOf(segment.From, segment.To);
                tree.Search(box, near);
                inner.Clear();
                foreach (int joint in near)
                {
                    if (joint == segment.From || joint == segment.To || !box.Holds(Joints.Point(joint).Rounded)) continue;
                    if (segment.LineHolds(Joints[joint]) && Joints.IsBetween(segment, Joints.Point(joint))) inner.Add(joint);
                }

                Joints.Sort(segment, inner);
                chains[at] = [segment.From, .. inner, segment.To];
            }
        }, cancellation);
        return chains;
    }
}
