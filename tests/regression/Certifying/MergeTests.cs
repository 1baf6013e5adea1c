using RobustGeom.Booleans;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Reports;
using static RobustGeom.Tests.Regression.Certifying.ScriptedEngine;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class MergeTests : IDisposable
{
    // Wrong on xor, and in another order each second time, so that every kind of case file takes part.
    private static readonly ScriptedEngine Faulty = new((problem, times) => Answer(
        problem, problem.Boolean == BooleanOperation.Xor ? problem.Operands[0] : times == 0 ? Truth(problem) : NondeterminismTests.Reordered(Truth(problem))));

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void Three_shards_merge_to_the_files_of_one_run(bool isFuzz, bool hasBaseline)
    {
        var options = Fuzz(50) with { Shrink = 15 };
        if (!isFuzz) options = options with { Fuzz = null };
        string? baseline = hasBaseline ? folder.PathOf("before/report.json") : null;
        if (hasBaseline) Refusing(BooleanOperation.Union, BooleanOperation.Xor).Run(folder.PathOf("before"), options);

        var whole = Faulty.Run(folder.PathOf("whole"), options with { Threads = 3 }, baseline);
        Assert.Contains(whole.Findings, finding => finding.Count > 2 && Read(folder.PathOf("whole"), finding.Path).TryGetProperty("original", out _));
        Assert.Equal(hasBaseline, whole.Engines[0].Fixed.Count > 0);
        foreach (int index in (int[])[0, 1, 2]) Faulty.Run(folder.PathOf($"{index}"), options with { Shard = new(index, 3), Threads = 1 }, baseline);
        Assert.Equal(1, CommandLine.Run(folder.Root, "merge", "2", "0", "1", "--out", "merged").ExitCode);
        AssertSameFiles(folder.PathOf("whole"), folder.PathOf("merged"));
    }

    [Fact]
    public void Shards_that_ran_by_the_clock_merge_however_far_each_came()
    {
        var options = Fuzz(1) with { Cases = null, Time = TimeSpan.FromSeconds(0.2) };
        Report[] shards = [.. Enumerable.Range(0, 2).Select(index => Faulty.Run(folder.PathOf($"{index}"), options with { Shard = new(index, 2) }))];
        var merged = Merge("0", "1");
        Assert.True(merged.IsComplete);
        Assert.All(shards, shard => Assert.InRange(shard.Engines[0].Cases, 1, long.MaxValue));
        Assert.Equal(shards.Sum(shard => shard.Engines[0].Cases), merged.Engines[0].Counts.Sum());
        Assert.Equal(shards.SelectMany(shard => shard.Findings).Sum(finding => finding.Count), merged.Findings.Sum(finding => finding.Count));
    }

    [Fact]
    public void Shards_that_do_not_make_one_run_are_refused_before_anything_is_written()
    {
        CampaignOptions second = Fuzz(8) with { Shard = new(1, 2) };
        Faulty.Run(folder.PathOf("0"), second with { Shard = new(0, 2) });
        Faulty.Run(folder.PathOf("seed"), Fuzz(8, seed: 2) with { Shard = second.Shard });
        Faulty.Run(folder.PathOf("third"), second with { Shard = new(1, 3) });
        Faulty.Run(folder.PathOf("gated"), second, folder.PathOf("0/report.json"));
        Faulty.Run(folder.PathOf("stopped"), second, cancellation: new(canceled: true));
        new ScriptedEngine((problem, _) => Right(problem), "2").Run(folder.PathOf("newer"), second);
        File.Delete(folder.PathOf("robbed/" + Faulty.Run(folder.PathOf("robbed"), second).Findings.First().Path));

        AssertRefused("1 is missing: 1/2", "0");
        AssertRefused("is shard 0/2, and so is", "0", "0");
        AssertRefused("--seed is 2, not 1", "0", "seed");
        AssertRefused("it is shard 1/3", "0", "third");
        AssertRefused("baseline", "0", "gated");
        AssertRefused("--resume", "0", "stopped");
        AssertRefused("scripted 2, not scripted 1", "0", "newer");
        AssertRefused("cannot be used as a case", "0", "robbed");
        AssertRefused("not a folder", "0", "absent");
        Assert.Contains("overwrite", Assert.Throws<InvalidInputException>(() => Merger.Merge([folder.PathOf("0")], folder.PathOf("0/"))).Message);

        void AssertRefused(string told, params string[] shards)
        {
            Assert.Contains(told, Assert.Throws<InvalidInputException>(() => Merge(shards)).Message);
            Assert.DoesNotContain("merged", folder.Entries);
        }
    }

    private Report Merge(params string[] shards) => Merger.Merge([.. shards.Select(folder.PathOf)], folder.PathOf("merged"));
}
