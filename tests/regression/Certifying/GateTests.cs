using RobustGeom.Booleans;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Reports;
using static RobustGeom.Booleans.BooleanOperation;
using static RobustGeom.Tests.Regression.Certifying.ScriptedEngine;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class GateTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private string Known => folder.PathOf("known.json");

    private string Out => folder.PathOf("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_new_fault_in_an_old_group_fails_the_gate_and_gives_the_example_until_it_is_accepted()
    {
        var options = Fuzz(40) with { Shrink = 10 };
        string id = Assert.Single(Accepted(Refusing(Union), options).Findings).Id;
        Assert.False(Refusing(Union).Run(Out, options, Known).HasNewFindings);

        var finding = Assert.Single(Refusing(Union, Xor).Run(Out, options, Known).Findings);
        Assert.Equal(id, finding.Id);
        Assert.InRange(finding.NewCount, 1, finding.Count - 1);
        var saved = Read(Out, finding.Path);
        Assert.Equal("planar.xor", (saved.Optional("original") ?? saved).Text("operation"));

        var accept = CommandLine.Run(folder.Root, "accept", "out", "--baseline", "known.json", "--json");
        Assert.Equal((0, finding.Count), (accept.ExitCode, accept.Json.Integer("known")));
        Assert.DoesNotContain("\"new\"", File.ReadAllText(Known));
        Assert.False(Refusing(Union, Xor).Run(Out, options, Known).HasNewFindings);
    }

    [Fact]
    public void A_new_fault_that_strikes_only_cases_that_were_wrong_already_fails_the_gate()
    {
        PlanarShape speck = new([new Polygon([[new(1000, 1000), new(1001, 1000), new(1000, 1001), new(1000, 1000)]])]);
        var options = Fuzz(4) with { Fuzz = new(1, ["planar.union"]) };
        ScriptedEngine before = new((problem, _) => Answer(problem, speck)), after = new((problem, _) => Answer(problem, PlanarShape.Empty));
        Assert.Equal(4, Accepted(before, options).Engines[0].Counts[(int)Verdict.Wrong]);
        Assert.False(before.Run(Out, options, Known).HasNewFindings);
        var finding = Assert.Single(after.Run(Out, options, Known).Findings);
        Assert.Equal((4, 4, Verdict.Wrong), (finding.NewCount, finding.WorseCount, finding.Example.Was));
    }

    [Fact]
    public void A_known_case_that_got_worse_fails_the_gate()
    {
        long known = Accepted(Refusing(Union), Fuzz(20)).Findings.Sum(finding => finding.Count);
        var report = new ScriptedEngine((problem, _) => problem.Boolean == Union ? Failure(Verdict.Crash) : Right(problem), "2").Run(Out, Fuzz(20), Known);
        Assert.Equal((known, known), (report.Findings.Sum(finding => finding.NewCount), report.Findings.Sum(finding => finding.WorseCount)));
        Assert.All(report.Findings, finding => Assert.Equal(Verdict.Refused, finding.Example.Was));
    }

    [Fact]
    public void Only_cases_that_were_run_again_are_fixed_and_accept_keeps_the_others()
    {
        long known = Accepted(Refusing(Union), Fuzz(40)).Findings.Single().Count;
        long early = Refusing(Union).Run(Out, Fuzz(20)).Findings.Single().Count;
        var mended = Assert.Single(Refusing().Run(Out, Fuzz(20), Known).Engines[0].Fixed.Values);
        Assert.InRange(early, 1, known - 1);
        Assert.Equal((early, known), (mended.Hashes.Count, mended.Of));

        var accepted = Acceptance.Accept(Path.Combine(Out, "report.json"), Known);
        Assert.Equal((0, early, known - early), (accepted.Known, accepted.Dropped, accepted.Carried));

        // What was fixed may not come back, and what was carried is still known.
        var relapse = Refusing(Union).Run(Out, Fuzz(40), Known).Findings.Single();
        Assert.Equal((known, early), (relapse.Count, relapse.NewCount));
    }

    [Fact]
    public void A_run_that_had_no_baseline_still_clears_the_cases_that_it_met()
    {
        long known = Accepted(Refusing(Union), Fuzz(20)).Findings.Single().Count;
        Refusing().Run(Out, Fuzz(24));
        Assert.Equal(known, Acceptance.Accept(Path.Combine(Out, "report.json"), Known).Dropped);
        Assert.True(Refusing(Union).Run(Out, Fuzz(20), Known).HasNewFindings);
    }

    [Fact]
    public void A_run_is_told_when_its_new_findings_may_just_be_new_cases()
    {
        Accepted(Refusing(Union), Fuzz(20));
        Assert.Contains(Refusing(Union).Run(Out, Fuzz(20, seed: 2), Known).Warnings, warning => warning.Contains("from fuzz --seed 1"));
        Assert.Contains(Refusing(Union).Run(Out, Fuzz(40), Known).Warnings, warning => warning.Contains("beyond the baseline's 20 cases"));
        Assert.DoesNotContain(Refusing(Union, Xor).Run(Out, Fuzz(20), Known).Warnings, warning => warning.Contains("baseline"));
    }

    [Fact]
    public void A_chain_stays_known_when_a_new_version_lists_its_results_in_another_order()
    {
        ScriptedEngine Version(Func<PlanarShape, PlanarShape> arrange) =>
            new((problem, _) => problem.Boolean == BooleanOperation.Difference ? Failure(Verdict.Refused) : Answer(problem, arrange(Truth(problem))));
        var chain = FuzzChain();
        var before = Accepted(Version(shape => shape), chain).Findings.Single();
        string operands = Read(Out, before.Path).Required("operands").GetRawText();
        var after = Version(NondeterminismTests.Reordered).Run(Out, chain, Known).Findings.Single();
        Assert.InRange(after.Example.Step!.Value, 2, int.MaxValue);
        Assert.NotEqual(operands, Read(Out, after.Path).Required("operands").GetRawText());
        Assert.Equal(0, after.NewCount);

        var earlier = Refusing(Union).Run(Out, chain, Known).Findings.Single();
        Assert.Equal((1, 1), (earlier.NewCount, earlier.WorseCount));

        // A shard that holds nothing but one small grid, which is added up and then taken away.
        CampaignOptions FuzzChain()
        {
            int number = (int)CasePlan.For(Refusing().Declaration, Fuzz(5000)).First(planned => planned is { Chain: not null, Origin.Name: "grid" }).Number;
            return Fuzz(number) with { Shard = new(number - 1, number) };
        }
    }

    [Fact]
    public void A_baseline_may_be_laid_out_in_any_way_and_be_longer_than_any_buffer()
    {
        string cases = string.Join(",\r\n", Enumerable.Range(0, 3000).Select(at => $$"""{ "verdict" : "wrong", "name": "]}\"{{new string('x', at == 9 ? 200_000 : at % 50)}}", "hash":"{{at:x}}" }"""));
        folder.Write("known.json", $$"""{{'\uFEFF'}}{ "engines" : [ { "findings": [ {"cases" : [ ] }, { "cases" : [ {{cases}} ], "id" : "a" } ] , "name" : "é\"" } ] , "format" : 1 }""");
        var baseline = Baseline.Read(Known);
        Assert.All(Enumerable.Range(0, 3001), at => Assert.Equal(at < 3000, baseline.Lists("é\"", $"{at:x}")));

        folder.Write("known.json", File.ReadAllText(Known)[..100_000]);
        Assert.Contains("known.json", Assert.Throws<InvalidInputException>(() => Baseline.Read(Known)).Message);
    }

    private Report Accepted(ScriptedEngine engine, CampaignOptions options)
    {
        engine.Run(Out, options);
        return Acceptance.Accept(Path.Combine(Out, "report.json"), Known).Report;
    }
}
