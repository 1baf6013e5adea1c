using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Points;

namespace RobustGeom.Csg;

/// <summary>A CSG expression whose files have been put in their places. An operand that a method refuses is reported by its column.</summary>
internal sealed class CsgSolid
{
    private readonly CsgNode root;
    private readonly CsgFile[] files;

    public CsgSolid(CsgNode root, CancellationToken cancellation = default)
    {
        (this.root, files) = (root, [.. root.Files]);
        Operands = Array.ConvertAll(files, file => Placed(file, cancellation));
    }

    /// <summary>One for each <c>file("...")</c>, from left to right.</summary>
    public IReadOnlyList<Mesh> Operands { get; }

    /// <summary>Evaluates one operation after another, from the inside out.</summary>
    public Mesh InSteps(Func<BooleanOperation, IReadOnlyList<Mesh>, Mesh> combine)
    {
        int next = 0;

        // Even a lone file goes through the method, which refuses it if it is open and resolves it if it overlaps itself.
        return root is CsgFile ? Naming([root], () => combine(BooleanOperation.Union, [Operands[0], Mesh.Empty])) : Evaluate(root);

        Mesh Evaluate(CsgNode node)
        {
            if (node is not CsgOperation(_, var operation, var parts)) return Operands[next++];
            Mesh[] operands = Array.ConvertAll(parts, Evaluate);
            return Naming(parts, () => combine(operation, operands));
        }
    }

    /// <summary>Evaluates the whole expression on one octree, by the hybrid method.</summary>
    public HybridResult AtOnce(int depth, ILogger? logger = null, CancellationToken cancellation = default)
    {
        int next = 0;
        return Naming(files, () => HybridBoolean.Evaluate(FormulaOf(root), Operands, depth, logger, cancellation));

        Formula FormulaOf(CsgNode node) => node is CsgOperation(_, var operation, var parts) ? Formula.Of(operation, Array.ConvertAll(parts, FormulaOf)) : Formula.Of(next++);
    }

    private static Mesh Placed(CsgFile file, CancellationToken cancellation)
    {
        Mesh mesh = file.Transform.Apply(file.Mesh, cancellation);
        bool overflows = mesh != file.Mesh && mesh.Points.Any(point => point.IsFinite && !((ExactPoint)point.Nearest).IsFinite);
        return overflows ? throw file.Start.Error($"{file.Name}: a vertex is beyond the range of doubles") : mesh;
    }

    private static T Naming<T>(CsgNode[] operands, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidOperandException error)
        {
            CsgNode node = operands[Math.Min(error.Operand, operands.Length - 1)];
            throw node.Start.Error($"{node.Name}: {error.Cause}");
        }
    }
}
