namespace RobustGeom.Spatial;

/// <summary>A node over the items from Start to End in tree order. Its first child is the next node; a leaf has no Second.</summary>
internal readonly struct BoxNode(in FloatBox box, int start, int end, int second, float load)
{
    public readonly FloatBox Box = box;
    public readonly int Start = start, End = end, Second = second;

    /// <summary>The sum of the items' box sizes.</summary>
    public readonly float Load = load;

    public bool IsLeaf => Second == 0;

    /// <summary>Whether the items' boxes lie many deep, as those of long slanted triangles do, so that boxes tell them apart badly.</summary>
    public bool IsTangled => Load > 10 * Box.Size;
}
