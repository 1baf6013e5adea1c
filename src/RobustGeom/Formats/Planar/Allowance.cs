namespace RobustGeom.Formats.Planar;

/// <summary>Holds one planar file to <see cref="ReadLimits.Current"/> as it is read.</summary>
/// <param name="errorAt">Puts the reader's present place before a cause.</param>
internal sealed class Allowance(Func<string, InvalidInputException> errorAt)
{
    private readonly ReadLimits limits = ReadLimits.Current;
    private long points, geometries;

    public void AddPoints(long count)
    {
        if ((points += count) > limits.Elements) throw errorAt(limits.TooMany("vertices"));
    }

    /// <summary>Counts a geometry or a ring, which takes room even when it is empty.</summary>
    /// <param name="depth">How many collections it lies in.</param>
    public void AddGeometry(int depth)
    {
        if (depth > limits.Nesting) throw errorAt(limits.TooDeep);
        if (++geometries > limits.Elements) throw errorAt(limits.TooMany("geometries and rings"));
    }
}
