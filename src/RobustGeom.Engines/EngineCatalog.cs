using RobustGeom.Engines.Adapters;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Engines.Protocol;
using RobustGeom.Support;

namespace RobustGeom.Engines;

/// <summary>The engines that have a name: the built-in ones and the shipped adapters.</summary>
internal static class EngineCatalog
{
    public static IEnumerable<string> BuiltInNames => BuiltInEngine.All.Select(engine => engine.Declaration.Name);

    public static IEnumerable<string> DefaultNames => BuiltInEngine.All.Where(engine => engine.RunsByDefault).Select(engine => engine.Declaration.Name);

    public static IEnumerable<string> Names => BuiltInNames.Concat(AdapterFolder.Engines);

    /// <summary>How to start a named engine.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="server">The command that serves a built-in engine once its name is added.</param>
    /// <param name="adapters">The adapters' folder, if the user chose one.</param>
    /// <exception cref="InvalidInputException">The name is unknown, or its adapter is not installed.</exception>
    public static EngineCommand CommandFor(string name, IReadOnlyList<string> server, string? adapters) =>
        BuiltInEngine.Named(name) is { } builtIn ? new(name, [.. server, name]) { IsReference = builtIn.IsReference }
        : AdapterFolder.Engines.Contains(name) ? AdapterFolder.CommandFor(name, adapters)
        : throw new InvalidInputException(
            $"No engine is named \"{name}\".{Suggestion.For(name, Names)} The names are {string.Join(", ", Names)}; give any other program with --command or --run.");
}
