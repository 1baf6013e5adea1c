using System.CommandLine;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Commands;

internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string[]> shards = new("DIR") { Description = "The folder of each shard, in any order.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> folder = RunOptions.FolderOption();

    public MergeCommand()
        : base("merge", "Join the shards of a run into the report that one unsharded run would give.", "merge night/0 night/1 night/2 --out night/all")
    {
        Add(shards);
        Add(folder);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string target = arguments.GetValue(folder) ?? RunOptions.DefaultFolder;
        var report = context.Stage("Merging", () => Merger.Merge(arguments.GetRequiredValue(shards), target, context.Cancellation));
        return CampaignSession.Tell(report, target, context);
    }
}
