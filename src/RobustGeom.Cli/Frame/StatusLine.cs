using System.Diagnostics;
using Spectre.Console;

namespace RobustGeom.Cli.Frame;

/// <summary>A spinner with the elapsed time, on standard error, until it is disposed. Quick work ends before it appears.</summary>
internal sealed class StatusLine : IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.5);

    private readonly ManualResetEventSlim finished = new(false, spinCount: 0);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Thread painter;

    public StatusLine(Func<string> description)
    {
        painter = new(() =>
        {
            if (!finished.Wait(Delay)) Paint(description);
        })
        { IsBackground = true };
        painter.Start();
    }

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    private void Paint(Func<string> description)
    {
        string Text() => $"{Terminal.AsMarkup(description())} ({clock.Elapsed.TotalSeconds:F0} s)";

        Terminal.Rich(Console.Error).Status().Start(Text(), status =>
        {
            while (!finished.Wait(Delay)) status.Status = Text();
        });
    }
}
