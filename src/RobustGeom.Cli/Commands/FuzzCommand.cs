using System.CommandLine;
using System.CommandLine.Parsing;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Fuzzing;

namespace RobustGeom.Cli.Commands;

internal sealed class FuzzCommand : ToolCommand
{
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private readonly Option<TimeSpan?> time = new("--time")
    {
        HelpName = "TIME",
        Description = "How long to search, as 90s, 10m, 8h or 1h30m. With neither this nor --cases: until Ctrl-C.",
        CustomParser = ParseTime,
    };

    private readonly Option<string[]> shapes = new("--shapes")
    {
        HelpName = "PATH",
        Description = "A shape of your own, or a folder of them, to make cases from as well. Repeatable.",
    };

    private readonly Option<string[]> chains = new("--chain")
    {
        HelpName = "NAME|DIR",
        Description = "A long chain of operations to run first: a built-in one, or a folder of shapes. Repeatable.",
    };

    private readonly Option<double?> gap = new("--gap")
    {
        HelpName = "D",
        Description = "In half of the Boolean cases, put the operands' nearest features this far apart.",
        CustomParser = ParseGap,
    };

    private readonly EngineOptions engineOptions;
    private readonly RunOptions runOptions;
    private readonly SlurmOptions slurmOptions;

    public FuzzCommand()
        : base(
            "fuzz",
            "Search for cases that engines get wrong, and shrink each finding. With none named, search the built-in ones.",
            "fuzz --engine manifold-3d --time 10m",
            "fuzz --command \"python3 my_engine.py\" --cases 20000 --seed 7 --baseline known.json",
            "fuzz --engine jscad --time 8h --shard 0/4 --out night/0 --resume")
    {
        (engineOptions, runOptions) = (new(this), new(this, "Cases for each engine, over all shards."));
        foreach (Option option in (Option[])[time, shapes, chains, gap]) Add(option);
        slurmOptions = new(this);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = runOptions.Campaign(arguments);
        var source = context.Stage("Reading the shapes", () =>
            FuzzSource.Read(options.Seed, options.Operations, arguments.GetValue(shapes) ?? [], arguments.GetValue(chains) ?? [], context.Cancellation));
        source = source with { Gap = arguments.GetValue(gap) };
        options = options with { Fuzz = source, Time = arguments.GetValue(time) };
        if (options is { Cases: null, Time: null }) Console.Error.WriteLine("With neither --cases nor --time, the search goes on until Ctrl-C.");
        if (slurmOptions.Run(engineOptions, runOptions, arguments, context) is { } code) return code;

        HashSet<string> told = [];
        return new CampaignSession(engineOptions, runOptions, arguments, context).Run(options, inspect: engine =>
        {
            foreach (string why in source.Unusable(engine).Where(told.Add)) Terminal.Warning(why);
        });
    }

    private static double? ParseGap(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value;
        if (Values.TryMagnitude(text) is > 0 and <= Spacing.MostGap and var distance) return distance;
        result.AddError($"--gap needs a distance above 0 and up to {Spacing.MostGap}, not '{text}'.");
        return null;
    }

    private static TimeSpan? ParseTime(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value, rest = text;
        double? seconds = 0;
        foreach (var (unit, length) in ((string, double)[])[("d", 86400), ("h", 3600), ("ms", 0.001), ("m", 60), ("s", 1)])
        {
            if (rest.Split(unit, 2) is not [var number, var after] || (unit == "ms" && after.Length > 0)) continue;
            (seconds, rest) = (seconds + (length * Values.TryMagnitude(number)), after);
        }

        // A bare number is seconds, but 1h30 might mean minutes.
        if (rest.Length > 0) seconds = rest == text ? Values.TryMagnitude(rest) : null;
        if (seconds >= 0.001 && seconds <= Longest.TotalSeconds) return TimeSpan.FromSeconds(seconds.Value);
        result.AddError($"--time needs a time above 0 and up to {Longest.Days}d, such as 90s, 10m, 8h or 1h30m, not '{text}'.");
        return null;
    }
}
