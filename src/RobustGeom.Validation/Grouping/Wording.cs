using System.Text.RegularExpressions;

namespace RobustGeom.Validation.Grouping;

/// <summary>What an engine says when it fails, less all that changes from case to case or from machine to machine.</summary>
internal static partial class Wording
{
    private const int LongestRead = 2000, LongestKept = 120;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The first line, with paths, addresses, numbers and the operation's name blanked. Exit and error codes stay.</summary>
    public static string Blanked(string text)
    {
        string line = FirstLine().Match(text[..Math.Min(text.Length, LongestRead)].Trim()).Value;
        line = Operation().Replace(FilePath().Replace(line, "#"), "#");
        line = Blanks().Replace(Number().Replace(line, number => number.Groups["code"].Success ? number.Value : "#"), "#");
        line = Spaces().Replace(line, " ").Trim(' ', '.');
        return string.Concat(line.EnumerateRunes().Take(LongestKept));
    }

    /// <summary>The last line of a log that tells of a failure, blanked, or null. Other lines are chatter, which would scatter one fault.</summary>
    public static string? Complaint(string log) =>
        log.Split('\n').LastOrDefault(line => Failure().IsMatch(line) && !StackFrame().IsMatch(line)) is { } last ? Blanked(last) : null;

    // A message that was quoted from JSON still has its line breaks escaped.
    [GeneratedRegex(@"^.*?(?=[\r\n]|\\n\s|\s{2,}at |$)")]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"[^\s""'(\[]*[/\\][^\s""')\]]+")]
    private static partial Regex FilePath();

    [GeneratedRegex(@"(?:solid\.|planar\.)?(?:union|intersection|(?:sym(?:metric)?[ _-]?)?difference|\bxor|\bsubtract(?:ion)?|\bintersect)\b", AnyCase)]
    private static partial Regex Operation();

    [GeneratedRegex(
        @"(?<code>\b(?:code|status|signal|errno)\W{1,2}[0-9]+\b)|0x[0-9a-f]+|\b(?=[a-f-]*[0-9])[0-9a-f][0-9a-f-]{7,}\b(?!\.[0-9])"
        + @"|[-+]?(?:\.?[0-9]+(?:e[-+]?[0-9]+)?|\b(?:nan|inf|infinity)\b)",
        AnyCase)]
    private static partial Regex Number();

    // A list of numbers is one blank, however long and however nested.
    [GeneratedRegex(@"(?:[(\[{]\s*)*#(?:[\s,;:.+\-()\[\]{}]*#)*(?:\s*[)\]}])*")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"error|exception|assert|panic|fatal|abort|\bfault|segfault|fail|overflow|violation|unreachable|out of memory|what\(\)", AnyCase)]
    private static partial Regex Failure();

    [GeneratedRegex(@"^\s*(?:at |#[0-9]|[0-9]+: |File ""|---)")]
    private static partial Regex StackFrame();
}
