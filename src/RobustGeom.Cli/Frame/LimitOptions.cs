using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using RobustGeom.Formats;

namespace RobustGeom.Cli.Frame;

/// <summary>The options that change <see cref="ReadLimits"/>, which every command takes.</summary>
internal sealed partial class LimitOptions
{
    public const string Prefix = "--max-";

    private readonly Option<long?> fileSize = Size("file-size", long.MaxValue, $"The largest file to read. Default: {ReadLimits.Size(Default.FileBytes)}.");
    private readonly Option<long?> unzippedSize = Size("unzipped-size", long.MaxValue, $"The most to unpack from an archive. Default: {ReadLimits.Size(Default.UnzippedBytes)}.");
    private readonly Option<long?> elements = Count("elements", ReadLimits.MostElements, $"The most vertices or triangles in a file. Default: {Default.Elements}.");
    private readonly Option<long?> nesting = Count("nesting", ReadLimits.MostNesting, $"How deep collections may nest. Default: {Default.Nesting}.");
    private readonly Option<long?> digits = Count("digits", ReadLimits.MostDigits, $"The most digits in a rational. Default: {Default.RationalDigits}.");
    private readonly Option<long?> engineLine = Size("engine-line", ReadLimits.MostEngineLine, "An engine's longest answer. Default: 32 MiB, or 64 times the request.");

    public LimitOptions(Command root)
    {
        foreach (Option option in (Option[])[fileSize, unzippedSize, elements, nesting, digits, engineLine]) root.Add(option);
    }

    private static ReadLimits Default => ReadLimits.Default;

    public ReadLimits Of(ParseResult arguments) => new()
    {
        FileBytes = arguments.GetValue(fileSize) ?? Default.FileBytes,
        UnzippedBytes = arguments.GetValue(unzippedSize) ?? Default.UnzippedBytes,
        Elements = (int?)arguments.GetValue(elements) ?? Default.Elements,
        Nesting = (int?)arguments.GetValue(nesting) ?? Default.Nesting,
        RationalDigits = (int?)arguments.GetValue(digits) ?? Default.RationalDigits,
        EngineLineBytes = (int?)arguments.GetValue(engineLine),
    };

    /// <summary>Bytes, or a number of K, M, G or T, which are powers of 1024 however the unit is spelt.</summary>
    internal static double? ParseSize(string text) => SizeText().Match(text) is { Success: true } match
        ? Math.Floor(Values.TryMagnitude(match.Groups["number"].Value) * Math.Pow(1024, "KMGT".IndexOf(match.Groups["unit"].Value.ToUpperInvariant().FirstOrDefault()) + 1) ?? 0)
        : null;

    private static Option<long?> Size(string name, long most, string description) =>
        Make(name, "SIZE", description, most, ParseSize, $"a size such as 500M or 8G{(most == long.MaxValue ? "" : $", of at most {most} bytes")}");

    private static Option<long?> Count(string name, long most, string description) =>
        Make(name, "N", description, most, Values.TryMagnitude, string.Create(CultureInfo.InvariantCulture, $"a whole number from 1 to {most}"));

    private static Option<long?> Make(string name, string valueName, string description, long most, Func<string, double?> parse, string wanted) => new(Prefix + name)
    {
        HelpName = valueName,
        Description = description,
        Recursive = true,
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            if (parse(text) is double value && double.IsInteger(value) && value >= 1 && value <= most) return (long)value;
            result.AddError($"{Prefix}{name} needs {wanted}, not '{text}'.");
            return null;
        },
    };

    [GeneratedRegex(@"^(?<number>[0-9.]+(e[0-9]+)?) *((?<unit>[KMGT])i?)?(B|bytes)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SizeText();
}
