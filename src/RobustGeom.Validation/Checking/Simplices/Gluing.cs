namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>
/// Simplices of one size, and which of them share a side. A slot is one corner of one simplex, and also stands for the side across from it.
/// </summary>
internal sealed class Gluing : IEqualityComparer<int>
{
    public const int Free = -1;

    /// <summary>The corners of each simplex must be distinct.</summary>
    public Gluing(int[] corners, int size, CancellationToken cancellation)
    {
        (Corners, Size, Partners) = (corners, size, new int[corners.Length]);
        Dictionary<int, int> firsts = new(corners.Length / 2, this);
        for (int slot = 0; slot < corners.Length; slot++)
        {
            cancellation.ThrowIfCancellationRequested();
            Partners[slot] = Free;
            if (firsts.TryAdd(slot, slot)) continue;
            int first = firsts[slot];
            if (Partners[first] == Free) (Partners[first], Partners[slot]) = (slot, first);
            else Crowded.Add(slot);
        }
    }

    public int[] Corners { get; }

    public int Size { get; }

    public int Count => Corners.Length / Size;

    /// <summary>For each slot, the other one with the same side.</summary>
    public int[] Partners { get; }

    /// <summary>The slots whose side two others have already.</summary>
    public List<int> Crowded { get; } = [];

    public ReadOnlySpan<int> this[int simplex] => Corners.AsSpan(simplex * Size, Size);

    public int[] Side(int slot) => [.. this[slot / Size][..(slot % Size)], .. this[slot / Size][((slot % Size) + 1)..]];

    public bool Equals(int x, int y)
    {
        foreach (int corner in this[x / Size])
        {
            if (corner != Corners[x] && (corner == Corners[y] || !this[y / Size].Contains(corner))) return false;
        }

        return true;
    }

    public int GetHashCode(int obj)
    {
        int hash = 0;
        foreach (int corner in this[obj / Size]) hash += corner == Corners[obj] ? 0 : HashCode.Combine(corner);
        return hash;
    }
}
