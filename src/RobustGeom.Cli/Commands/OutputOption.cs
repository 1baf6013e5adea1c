using System.CommandLine;

namespace RobustGeom.Cli.Commands;

internal sealed class OutputOption : Option<string>
{
    public OutputOption(string description)
        : base("--output", "-o") => (Description, HelpName) = (description, "FILE");
}
