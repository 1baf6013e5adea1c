using System.CommandLine;

namespace RobustGeom.Cli.Commands;

internal sealed class AsciiOption : Option<bool>
{
    public AsciiOption()
        : base("--ascii") => Description = "Write STL or PLY as text instead of binary.";
}
