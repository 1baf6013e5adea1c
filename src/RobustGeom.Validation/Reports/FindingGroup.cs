using RobustGeom.Validation.Campaigns;

namespace RobustGeom.Validation.Reports;

/// <summary>The failing cases of one engine that share a signature. The cases themselves are on disk, in <see cref="CaseLists"/>.</summary>
internal sealed class FindingGroup(string id, string signature, FailingCase example)
{
    public string Id => id;

    public string Signature => signature;

    /// <summary>The case of least <see cref="FailingCase.Rank"/>, as the run met it.</summary>
    public FailingCase Example { get; set; } = example;

    /// <summary>The operation and the causes of what the case file holds, which shrinking may have changed.</summary>
    public (string Operation, IReadOnlyList<string> Causes) Saved { get; set; } = (example.Origin.Operation, example.Causes);

    /// <summary>Whether the example has had its turn at being shrunk.</summary>
    public bool IsSettled { get; set; }

    /// <summary>What perturbation does to the saved case, if that was tried.</summary>
    public Survival? Survival { get; set; }

    /// <summary>Whether the example did not fail in the same way in a fresh process.</summary>
    public bool IsUnrepeatable => Saved.Causes.Contains(Repetition.Unrepeatable);

    public SortedSet<string> Operations { get; init; } = new([example.Origin.Operation], StringComparer.Ordinal);

    public SortedSet<string> Families { get; init; } = new([example.Origin.Family], StringComparer.Ordinal);

    public long Count { get; set; } = 1;

    /// <summary>With no baseline, every case is new.</summary>
    public long NewCount { get; set; } = example.IsNew == false ? 0 : 1;

    public long WorseCount { get; set; } = example.Was is null ? 0 : 1;

    public long FlakyCount { get; set; } = example.IsFlaky ? 1 : 0;

    public string Path => CaseFile.PathOf(id);

    /// <summary>Takes in more cases of the group, and says whether their example took the place of this one's.</summary>
    public bool Absorb(FindingGroup other)
    {
        Operations.UnionWith(other.Operations);
        Families.UnionWith(other.Families);
        (Count, NewCount) = (Count + other.Count, NewCount + other.NewCount);
        (WorseCount, FlakyCount) = (WorseCount + other.WorseCount, FlakyCount + other.FlakyCount);
        if (other.Example.Rank.CompareTo(Example.Rank) >= 0) return false;
        (Example, Saved, IsSettled, Survival) = (other.Example, other.Saved, other.IsSettled, other.Survival);
        return true;
    }
}

/// <summary>A finding of the baseline, and the hashes of those of its cases that were run again and are right now.</summary>
internal sealed record FixedGroup(string Id, string What, long Of)
{
    public SortedSet<string> Hashes { get; } = new(StringComparer.Ordinal);
}
