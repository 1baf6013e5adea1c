using System.CommandLine;

namespace RobustGeom.Cli.Commands;

internal sealed class CrossCheckOption : Option<bool>
{
    public CrossCheckOption(string when = "")
        : base("--cross-check") => Description = $"Confirm the true result by a second exact method{when}.";
}
