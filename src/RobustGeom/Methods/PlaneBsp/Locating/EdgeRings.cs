namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>The halfedges of a triangle list, grouped by the edge that they run along. Halfedge h leaves corner h.</summary>
internal sealed class EdgeRings
{
    private readonly int[] corners, halfedges;
    private readonly List<int> starts = [];

    public EdgeRings(int[] corners)
    {
        (this.corners, halfedges) = (corners, new int[corners.Length]);
        long[] keys = new long[corners.Length];
        for (int h = 0; h < keys.Length; h++) (halfedges[h], keys[h]) = (h, ((long)Math.Min(From(h), To(h)) << 32) + Math.Max(From(h), To(h)));
        Array.Sort(keys, halfedges);
        for (int at = 0; at < keys.Length; at++)
        {
            if (at == 0 || keys[at] != keys[at - 1]) starts.Add(at);
        }

        starts.Add(keys.Length);
    }

    public int Count => starts.Count - 1;

    public ReadOnlySpan<int> this[int edge] => halfedges.AsSpan(starts[edge]..starts[edge + 1]);

    public int From(int h) => corners[h];

    public int To(int h) => corners[h % 3 == 2 ? h - 2 : h + 1];

    public int Apex(int h) => corners[h % 3 == 0 ? h + 2 : h - 1];

    /// <summary>The ends of each edge that is used more often in one direction than in the other.</summary>
    public List<(int From, int To)> Unbalanced()
    {
        List<(int, int)> found = [];
        for (int edge = 0; edge < Count; edge++)
        {
            int balance = 0;
            foreach (int h in this[edge]) balance += Math.Sign(To(h) - From(h));
            if (balance != 0) found.Add((From(this[edge][0]), To(this[edge][0])));
        }

        return found;
    }
}
