using RobustGeom.Booleans;
using RobustGeom.Tests.Regression.Shrinking;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Grouping;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Grouping;

public sealed class SignatureTests
{
    private static readonly SolidProblem Overlapping = new(BooleanOperation.Difference, [Shapes.Cube(side: 2), Shapes.Cube(1, 0.5, 0.25, 2)]);

    // Ids are made from these phrases, so a change here changes every user's ids.
    [Theory]
    [InlineData("empty", "solid: the result is empty")]
    [InlineData("operand", "solid: an operand came back as the result")]
    [InlineData("flip", "solid: the result is inside out")]
    [InlineData("flip-face", "solid: some faces are flipped")]
    [InlineData("open", "solid: the surface has a hole")]
    [InlineData("nan", "solid: a coordinate is not finite")]
    [InlineData("bad-index", "solid: an index is out of range")]
    [InlineData("shift", "solid: the boundary is out of place")]
    [InlineData("other-operation", "solid: there is too much material")]
    [InlineData("hang", "solid: no answer in time, on operands in general position")]
    [InlineData("die", "solid: The engine exited with code 139, on operands in general position")]
    public void Each_fault_has_its_own_phrase(string fault, string phrase) =>
        Assert.Equal(phrase, LocalMutant.SignatureOf(new LocalMutant("solid", Precision.Float64, $"{fault}@always").Ask(Overlapping)));

    [Theory]
    [InlineData("solid", "empty@always", 1)]
    [InlineData("solid", "operand@always", 1)]
    [InlineData("solid", "flip@always", 1)]
    [InlineData("solid", "nan@always", 1)]
    [InlineData("solid", "open@always", 2)]
    [InlineData("solid", "hang@shared-vertex", 1)]
    [InlineData("solid", "die@always", 3)]
    [InlineData("solid", "spike@always", 5)]
    [InlineData("solid", "other-operation@always", 5)]
    [InlineData("planar", "shift@always", 1)]
    [InlineData("planar", "fill-holes@always", 2)]
    public void One_fault_makes_few_groups_over_all_families_and_operations(string kind, string mutation, int most)
    {
        List<Outcome> findings = [.. new LocalMutant(kind, Precision.Float64, mutation).Findings(200)];
        Assert.True(findings.DistinctBy(outcome => (outcome.Case.Origin.Family, outcome.Problem!.Operation)).Count() > 2 * most);
        Assert.InRange(findings.DistinctBy(LocalMutant.SignatureOf).Count(), 1, most);
    }

    [Theory]
    [InlineData("flip@touching-faces", "open@shared-vertex")]
    [InlineData("empty@touching-faces", "operand@crossing-edges")]
    [InlineData("shift@shared-edge", "flip-face@vertex-in-face")]
    [InlineData("hang@tiny-gap", "die@shared-vertex")]
    public void Two_faults_never_share_a_group(string first, string second)
    {
        LocalMutant mutant = new("solid", Precision.Float64, first, second);
        var faults = mutant.Findings(200).ToList().GroupBy(LocalMutant.SignatureOf, outcome => mutant.FaultOn(outcome.Problem!))
            .Select(group => Assert.Single(group.Distinct()));
        Assert.Equal(2, faults.Distinct().Count());
    }

    [Theory]
    [InlineData("no ear near (1.5e-7, -2, NaN)", "no ear near (0, 3.25, 1E+300)")]
    [InlineData("bad edge LINESTRING (0 0, 1 1) [ (1, 2) ]", "bad edge LINESTRING (0.5 -7, 1 1, 2 2) [ (1, 2, NaN) ]")]
    [InlineData("cannot read /tmp/a1/in.off", @"cannot read C:\Temp\xyz\in.off")]
    [InlineData("null at 0x7ffe12ab in solid.union", "null at 0x55d0c3 in solid.xor")]
    [InlineData("job deadbeef01 failed\n  at cut (a.js:1:2)", "job 0a1b2c3d4e5f failed\n  at join (b.js:3:4)")]
    public void Messages_that_differ_only_in_particulars_are_alike(string one, string other) => Assert.Equal(Wording.Blanked(one), Wording.Blanked(other));

    [Theory]
    [InlineData("no ear near (1, 2)", "no bridge near (1, 2)")]
    [InlineData("The engine exited with code 134.", "The engine exited with code 139.")]
    [InlineData("failed with error code: 7", "failed with error code: 8")]
    public void Messages_that_say_different_things_are_not(string one, string other) => Assert.NotEqual(Wording.Blanked(one), Wording.Blanked(other));

    [Fact]
    public void A_death_is_named_by_its_complaint_and_not_by_its_chatter()
    {
        var death = new LocalMutant("solid", Precision.Float64, "die@always").Ask(Overlapping);
        Assert.Equal(
            "solid: The engine exited with code 139: Unhandled exception. System.IndexOutOfRangeException: Index # is too large",
            LocalMutant.SignatureOf(death with
            {
                ErrorTail = "cutting 12 faces\nUnhandled exception. System.IndexOutOfRangeException: Index 12 is too large.\n   at Throw.Exception()\n",
            }));
        Assert.Equal(LocalMutant.SignatureOf(death), LocalMutant.SignatureOf(death with { ErrorTail = "cutting coplanar faces\n" }));
    }

    [Fact]
    public void The_most_basic_broken_promise_names_a_flaw()
    {
        var outcome = new LocalMutant("solid", Precision.Float64).Ask(Overlapping);
        Assert.Equal(Of("closed"), Of("closed", "manifold"));
        Assert.Distinct([Of("closed"), Of("manifold"), Of("no-self-intersection"), Of("regular")]);

        string Of(params string[] broken) => LocalMutant.SignatureOf(outcome with { Assessment = new(Verdict.Flawed, broken) });
    }
}
