namespace RobustGeom.Support;

internal static class Garbage
{
    private const int ManyItems = 1 << 20;

    /// <summary>
    /// Frees the arrays of a finished stage of very large work, so that the next stage reuses their pages.
    /// The collector would let the heap double first, and at this size a collection costs less than fresh pages do.
    /// </summary>
    public static void Reclaim(int items)
    {
        if (items >= ManyItems) GC.Collect();
    }
}
