namespace RobustGeom.Formats;

/// <summary>How to read a mesh file. The limits are <see cref="ReadLimits.Current"/>.</summary>
/// <param name="KeepBadIndices">Keeps an index that is out of range, where it is a fault to be judged rather than a reason to refuse the file.</param>
/// <param name="Cancellation">Stops a long read.</param>
internal readonly record struct ReadOptions(bool KeepBadIndices = false, CancellationToken Cancellation = default)
{
    /// <summary>Collects the names that an OBJ file gives to its faces.</summary>
    public ObjLabels? Labels { get; init; }
}
