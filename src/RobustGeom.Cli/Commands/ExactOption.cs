using System.CommandLine;

namespace RobustGeom.Cli.Commands;

internal sealed class ExactOption : Option<bool>
{
    public ExactOption(string formats)
        : base("--exact") => Description = $"Write rationals p/q instead of rounding ({formats}).";
}
