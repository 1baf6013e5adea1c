namespace RobustGeom.Bench;

/// <summary>Keeps the targets that a run missed, to be listed under its tables.</summary>
internal sealed class Targets
{
    private readonly List<string> missed = [];

    public void Require(bool holds, string target)
    {
        if (!holds) missed.Add(target);
    }

    /// <summary>Prints the misses, and tells whether there were none.</summary>
    public bool Report()
    {
        Console.WriteLine(missed.Count == 0 ? "\nEvery answer agreed, and every target was met." : "");
        foreach (string target in missed) Console.WriteLine($"MISSED: {target}");
        return missed.Count == 0;
    }
}
