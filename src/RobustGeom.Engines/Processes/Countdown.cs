using System.Diagnostics;

namespace RobustGeom.Engines.Processes;

/// <summary>
/// A time limit for a loop that polls. A long gap between two polls means that we were stopped ourselves, by Ctrl-Z, a scheduler or a
/// paused machine. So was the child, as a rule, and it must not be charged for that time.
/// </summary>
internal sealed class Countdown(TimeSpan limit)
{
    public const int PollMilliseconds = 25;

    private static readonly TimeSpan LongestGap = TimeSpan.FromMilliseconds(10 * PollMilliseconds);

    private long lastPoll = Stopwatch.GetTimestamp();
    private TimeSpan spent;

    public bool HasRunOut()
    {
        long now = Stopwatch.GetTimestamp();
        var gap = Stopwatch.GetElapsedTime(lastPoll, now);
        (lastPoll, spent) = (now, spent + (gap < LongestGap ? gap : LongestGap));
        return spent > limit;
    }
}
