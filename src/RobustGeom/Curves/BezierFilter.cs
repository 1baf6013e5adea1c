namespace RobustGeom.Curves;

/// <summary>The switch of the subdivision filter, and the tally of what it settles.</summary>
internal sealed class BezierFilter(bool isOn)
{
    private long settled, left;

    public bool IsOn => isOn;

    public long Settled => settled;

    public long Left => left;

    /// <summary>Counts a decision, and returns whether the filter made it.</summary>
    public bool Count(bool isSettled)
    {
        Interlocked.Increment(ref isSettled ? ref settled : ref left);
        return isSettled;
    }
}
