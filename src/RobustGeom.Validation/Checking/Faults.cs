namespace RobustGeom.Validation.Checking;

/// <summary>The findings of a checker whose places are indices into its input.</summary>
internal sealed class Faults
{
    private readonly List<Finding> findings = [];

    public IReadOnlyList<Finding> Findings => findings;

    public bool IsEmpty => findings.Count == 0;

    /// <summary>Reports the items, of so many, that fail.</summary>
    public Faults Each(int count, Func<int, bool> fails, string code, string message)
    {
        Tally tally = new();
        foreach (int item in Enumerable.Range(0, count).Where(fails)) tally.Add(item, at => new() { Vertices = [at] });
        tally.ReportTo(findings, code, message);
        return this;
    }

    public Faults If(bool fails, string code, string message)
    {
        if (fails) findings.Add(new(code, message, 1, []));
        return this;
    }
}
