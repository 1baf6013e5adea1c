using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Engines.BuiltIn;

/// <summary>What a method is run with, beside its operands.</summary>
internal readonly record struct MethodSettings(ILogger? Logger = null, CancellationToken Cancellation = default)
{
    /// <summary>The depth of the octree of <c>hybrid</c>. Null gives the one that it has as an engine.</summary>
    public int? Depth { get; init; }

    /// <summary>Is told by <c>perturbed</c> how far it moved the operands.</summary>
    public Action<double>? OnDelta { get; init; }
}

/// <summary>One way to compute a Boolean of solids, with what it declares as an engine.</summary>
internal sealed record SolidMethod(
    string Name,
    Func<BooleanOperation, IReadOnlyList<Mesh>, MethodSettings, Mesh> Compute,
    Precision Precision,
    Tolerance Tolerance,
    Promises Promises)
{
    /// <summary>Whether the volume of its result is the true one.</summary>
    public bool IsExact => Precision == Precision.Exact;
}
