using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.BuiltIn;
using static RobustGeom.Methods.Hybrid.HybridBoolean;

namespace RobustGeom.Cli.Commands;

/// <summary><c>--depth</c>, of the octree of <c>--method hybrid</c>.</summary>
internal sealed class DepthOption : Option<int?>
{
    public DepthOption()
        : base("--depth")
    {
        Description = $"For hybrid: the operands span 2^N voxels, with N from {LeastDepth} to {MostDepth}. Default: {DefaultDepth}.";
        HelpName = "N";
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            if (Values.TryMagnitude(text) is double value and >= LeastDepth and <= MostDepth && double.IsInteger(value)) return (int)value;
            result.AddError($"--depth needs a whole number from {LeastDepth} to {MostDepth}, not '{text}'.");
            return null;
        };
    }

    /// <summary>The depth if the method is <c>hybrid</c>, and otherwise null.</summary>
    public int? For(ParseResult arguments, string method) => (arguments.GetValue(this), method == SolidMethods.Hybrid.Name) switch
    {
        (var depth, true) => depth ?? DefaultDepth,
        (null, false) => null,
        _ => throw new InvalidInputException($"--depth is only for --method {SolidMethods.Hybrid.Name}, but the method is {method}"),
    };
}
