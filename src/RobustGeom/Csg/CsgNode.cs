using RobustGeom.Booleans;
using RobustGeom.Expressions;
using RobustGeom.Meshes;

namespace RobustGeom.Csg;

/// <summary>A part of a CSG expression, with the token at which it starts. Transforms are handed down to the files.</summary>
internal abstract record CsgNode(Token Start)
{
    /// <summary>How many operations lie within one another here.</summary>
    public virtual int Height => 0;

    public abstract IEnumerable<CsgFile> Files { get; }

    /// <summary>What a message calls it.</summary>
    public abstract string Name { get; }

    /// <summary>The same, moved by the transform that a token names.</summary>
    public abstract CsgNode Moved(Transform transform, Token name);
}

internal sealed record CsgFile(Token Start, string Path, Mesh Mesh, Transform Transform) : CsgNode(Start)
{
    public override IEnumerable<CsgFile> Files => [this];

    public override string Name => Transform == Transform.Identity ? Path : $"{Path}, as transformed";

    public override CsgNode Moved(Transform transform, Token name)
    {
        Transform both = transform.After(Transform);
        name.RequireShort(both.Entries);
        return this with { Transform = both };
    }
}

internal sealed record CsgOperation(Token Start, BooleanOperation Operation, CsgNode[] Parts) : CsgNode(Start)
{
    public override int Height { get; } = 1 + Parts.Max(part => part.Height);

    public override IEnumerable<CsgFile> Files => Parts.SelectMany(part => part.Files);

    public override string Name => $"the result of this {Start.Text}";

    public override CsgNode Moved(Transform transform, Token name) => this with { Parts = Array.ConvertAll(Parts, part => part.Moved(transform, name)) };
}
