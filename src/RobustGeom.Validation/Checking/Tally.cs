namespace RobustGeom.Validation.Checking;

/// <summary>Counts the occurrences of one defect and keeps the first few places.</summary>
internal sealed class Tally
{
    /// <summary>Enough places to see a pattern, and few enough that a ruined mesh still gives a short report.</summary>
    public const int MostPlaces = 10;

    // Tallies are made deep inside every check, and only a caller that shows them all wants more of them.
    private static readonly AsyncLocal<int?> Wanted = new();

    private readonly List<Place> places = [];
    private readonly int kept = Wanted.Value ?? MostPlaces;

    public int Count { get; private set; }

    /// <summary>Runs a check whose findings keep this many places. Checks on other threads are not affected.</summary>
    public static T Keeping<T>(int places, Func<T> check)
    {
        int? before = Wanted.Value;
        Wanted.Value = places;
        try
        {
            return check();
        }
        finally
        {
            Wanted.Value = before;
        }
    }

    /// <summary>Counts one occurrence. Only those that are kept are located, so a million defects cost no objects.</summary>
    public void Add<T>(T at, Func<T, Place> locate)
    {
        if (Count++ < kept) places.Add(locate(at));
    }

    public void ReportTo(List<Finding> findings, string code, string message)
    {
        if (Count > 0) findings.Add(new(code, message, Count, places));
    }
}
