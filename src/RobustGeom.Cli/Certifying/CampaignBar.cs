using System.Diagnostics;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Campaigns;
using Spectre.Console;

namespace RobustGeom.Cli.Certifying;

/// <summary>A campaign's progress, on standard error.</summary>
internal static class CampaignBar
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(30);

    /// <summary>A bar for each engine on a terminal, and else a line now and then.</summary>
    public static T Show<T>(CommandContext context, Func<Action<CampaignProgress>, T> work) => context.ShowsProgress ? Show(work) : work(Lines());

    public static T Show<T>(Func<Action<CampaignProgress>, T> work) => Terminal.Rich(Console.Error).Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn { Alignment = Justify.Left }, new ProgressBarColumn { Width = 20 }, new RemainingTimeColumn())
        .Start(bars =>
        {
            Dictionary<string, ProgressTask> tasks = [];
            return work(progress =>
            {
                string text = Terminal.AsMarkup(Describe(progress));
                if (!tasks.TryGetValue(progress.Engine, out var task)) tasks[progress.Engine] = task = bars.AddTask(text, maxValue: 1);
                (task.Description, task.IsIndeterminate, task.Value) = (text, progress.Fraction is null, progress.Fraction ?? 0);
            });
        });

    private static Action<CampaignProgress> Lines()
    {
        var quiet = Stopwatch.StartNew();
        return progress =>
        {
            if (quiet.Elapsed < LineInterval) return;
            quiet.Restart();
            Console.Error.WriteLine(Terminal.Printable(Describe(progress) + (progress.Fraction is { } done ? $" ({Math.Min(100 * done, 100):F0}%)" : "")));
        };
    }

    private static string Describe(CampaignProgress progress) => $"{progress.Engine}: {ReportPrinter.Counted(progress.Done, "case")}"
        + (progress.ChainStep is { } step ? $", chain step {step}" : "")
        + (progress.Findings > 0 ? $", {ReportPrinter.Counted(progress.Findings, "finding")}" : "")
        + (progress.Unshrunk > 0 ? $", {progress.Unshrunk} to shrink" : "");
}
