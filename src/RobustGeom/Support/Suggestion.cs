namespace RobustGeom.Support;

/// <summary>Guesses the name that a user meant.</summary>
internal static class Suggestion
{
    private const int ShortestPart = 3, LongestText = 100;

    /// <summary>A question to put after a sentence, with its leading space, or nothing when no name is near.</summary>
    public static string For(string text, IEnumerable<string> names) => Nearest(text, names) is { } name ? $" Did you mean '{name}'?" : "";

    public static string NotOneOf(string text, IEnumerable<string> names) => $"'{text}' is not one of {string.Join(", ", names)}.{For(text, names)}";

    /// <summary>The name that the fewest slips lead to, if they are few. Failing that, the only one of which the text is a part.</summary>
    public static string? Nearest(string text, IEnumerable<string> names)
    {
        if (Bare(text) is not { Length: > 0 and <= LongestText } typed) return null;
        string[] all = [.. names.Distinct()];
        return all.Select(name => (Name: name, Slips: Slips(typed, Bare(name))))
            .Where(one => one.Slips <= Math.Min(typed.Length / 3, 3)).OrderBy(one => one.Slips).Select(one => one.Name).FirstOrDefault()
            ?? (typed.Length >= ShortestPart && Array.FindAll(all, name => Bare(name).Contains(typed, StringComparison.Ordinal)) is [var only] ? only : null);
    }

    // Letter case and punctuation are what people remember least.
    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>The edit distance, with a swap of neighbours counted as one.</summary>
    private static int Slips(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
