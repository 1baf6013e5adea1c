namespace RobustGeom.Support;

/// <summary>Lists items for a person, in a length that suits a debugger or a test's log.</summary>
internal static class Listing
{
    private const int Longest = 48;

    public static string Of<T>(IEnumerable<T> items) =>
        string.Join(", ", items.Take(Longest + 1).Select((item, at) => at < Longest ? FormattableString.Invariant($"{item}") : "..."));
}
