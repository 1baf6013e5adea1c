using System.Runtime.InteropServices;

namespace RobustGeom.Cli.Frame;

/// <summary>Turns Ctrl-C and SIGTERM into cancellation, so that work can clean up after itself. A second signal ends the process at once.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    // Never disposed, because a signal may arrive while the process is ending.
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    // SIGXFSZ would end the process in the middle of a write. Cancelled, it lets the write fail and be undone.
    // It is handled on another thread, perhaps after the command has ended, so this is never disposed.
    private static PosixSignalRegistration? fileTooLarge;

    public Interruption()
    {
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];
        if (!OperatingSystem.IsWindows()) fileTooLarge ??= PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true);
    }

    /// <summary>Raised when work has not stopped soon after being cancelled, as when it waits on a pipe.</summary>
    public event Action? Overdue;

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations) registration.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        if (source.IsCancellationRequested) return;
        signal.Cancel = true;
        new Thread(() =>
        {
            Thread.Sleep(Grace);
            Overdue?.Invoke();
        })
        { IsBackground = true }.Start();
        source.Cancel();
    }
}
