using RobustGeom.Booleans;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using static RobustGeom.Validation.Suites.GivenFiles;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>A long chain that a user asks for: the cube grid, or a folder with a workpiece and the sweeps to take from it.</summary>
/// <param name="Name">Its family in a report.</param>
/// <param name="Operations">The protocol's names of those that it needs, the first step's first.</param>
/// <param name="In">The chain for an engine of some precision, or null if rounding leaves no step.</param>
/// <param name="Shapes">The files that it is made of.</param>
internal sealed record NamedChain(string Name, IReadOnlyList<string> Operations, Func<Precision, Chain?> In, IReadOnlyList<UserShape> Shapes)
{
    public const string CubeGrid = "cube-grid";

    /// <exception cref="InvalidInputException">It is neither a known name nor a folder of valid shapes in that layout.</exception>
    public static NamedChain Read(string nameOrFolder, CancellationToken cancellation)
    {
        if (nameOrFolder == CubeGrid)
        {
            string[] needed = [SolidBooleans.NameOf(BooleanOperation.Union), SolidBooleans.NameOf(BooleanOperation.Difference)];
            return new(CubeGrid, needed, _ => Chains.CubeGrid(10), []);
        }

        if (!Directory.Exists(nameOrFolder)) throw new InvalidInputException($"{nameOrFolder}: a chain is {CubeGrid} or a folder, and this is neither");
        string name = NameOf(nameOrFolder), sweeps = Path.Combine(nameOrFolder, "sweeps");
        string[] starts = [.. UserShape.FilesOf(nameOrFolder).Where(file => Path.GetFileNameWithoutExtension(file) == "workpiece")];
        string[] tools = Directory.Exists(sweeps) ? [.. UserShape.FilesOf(sweeps)] : [];
        if (starts.Length != 1 || tools.Length == 0)
        {
            throw new InvalidInputException($"{nameOrFolder}: a chain needs one shape named workpiece, and shapes in a folder named sweeps");
        }

        UserShape[] shapes = [.. starts.Concat(tools).Select(file => UserShape.Read(file, $"{name}/{NameOf(file)}", cancellation))];
        var kind = shapes[0].Exact.Kind;
        if (Array.FindIndex(shapes, shape => shape.Exact.Kind != kind) is > 0 and var odd)
        {
            throw new InvalidInputException($"{tools[odd - 1]}: is not {kind.Name}, as the workpiece is");
        }

        return new(name, [kind.Operations[(int)BooleanOperation.Difference]], precision => Subtracting(shapes, precision), shapes);
    }

    private static Chain? Subtracting(UserShape[] shapes, Precision precision)
    {
        Operand[] tools = [.. shapes.Skip(1).Select(shape => shape.In(precision)).OfType<Operand>()];
        return shapes[0].In(precision) is { } start && tools.Length > 0 ? new(start, [.. tools.Select(tool => (BooleanOperation.Difference, tool))]) : null;
    }
}
