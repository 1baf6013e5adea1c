namespace RobustGeom.Booleans;

/// <summary>The operations as expressions spell them.</summary>
internal static class OperationNames
{
    public static IReadOnlyDictionary<string, BooleanOperation> All { get; } =
        Enum.GetValues<BooleanOperation>().ToDictionary(operation => operation.ToString().ToLowerInvariant());
}
