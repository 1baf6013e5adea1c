using System.CommandLine;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Support;

namespace RobustGeom.Cli.Commands;

/// <summary><c>--method</c>: one of the <see cref="SolidMethods"/>, or of the further ones that a command has.</summary>
internal sealed class MethodOption : Option<string>
{
    public const string Nef = "nef";

    public MethodOption(params string[] further)
        : this([.. SolidMethods.All.Select(method => method.Name), .. further], SolidMethods.Exact.Name)
    {
    }

    /// <summary>For a command whose methods are all its own.</summary>
    public MethodOption(string[] names, string usual)
        : base("--method")
    {
        Description = $"The algorithm: {string.Join(", ", names)}.";
        HelpName = "NAME";
        DefaultValueFactory = _ => usual;
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value, name = text.ToLowerInvariant();
            if (!names.Contains(name)) result.AddError(Suggestion.NotOneOf(text, names));
            return name;
        };
    }
}
