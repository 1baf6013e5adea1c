using RobustGeom.Formats;
using RobustGeom.Motions;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Motions;

public sealed class PlanTests
{
    // A square ring with a cavity of side 4, and a mouth of width 2.
    private const string Pocket = "POLYGON ((0 0, 8 0, 8 8, 5 8, 5 6, 6 6, 6 2, 2 2, 2 6, 3 6, 3 8, 0 8, 0 0))";

    private static readonly Rational Hair = Rational.One / System.Numerics.BigInteger.Pow(10, 60);

    [Theory]
    [InlineData(Pocket, 1)]
    [InlineData("LINESTRING (1 10, -9 10, -9 -9, 19 -9, 19 18, 7 18)", 5)]
    [InlineData("LINESTRING (7 19, -9 7, -9 -9, 29 -9, 29 8, 9 8)", 5)]
    public void A_disc_passes_a_gap_of_its_own_width_and_none_narrower(string scene, int radius)
    {
        Assert.Equal(PlanOutcome.Path, Checked(scene, Robot.Disc(radius), new(4, 3.5), new(40, 40)).Outcome);
        Assert.Equal(PlanOutcome.Separated, Checked(scene, Robot.Disc(radius + Hair), new(4, 3.5), new(40, 40)).Outcome);
    }

    [Fact]
    public void A_square_slides_along_an_antenna_of_the_sum()
    {
        MotionPlan plan = Checked(Pocket, Square(2), new(3, 2.5), new(8, 0));
        Assert.Equal([new(3, 2.5), new(3, 8), new(8, 8), new(8, 0)], plan.Points);
        Assert.Equal(18.5, plan.Length);
        Assert.Equal(PlanOutcome.Separated, Checked(Pocket, Square(2 + Hair), new(3, 2.5), new(8, 0)).Outcome);
    }

    [Fact]
    public void A_square_moves_within_a_hole_of_the_sum_and_stands_on_its_isolated_vertex()
    {
        Assert.Equal(Math.Sqrt(2), Checked(Pocket, Square(3), new(2, 2), new(3, 3)).Length);
        Assert.Equal(PlanOutcome.Separated, Checked(Pocket, Square(3), new(2, 2), new(9, 9)).Outcome);
        Assert.Equal(PlanOutcome.Path, Checked(Pocket, Square(4), new(2, 2), new(2, 2)).Outcome);
        Assert.Equal(PlanOutcome.Separated, Checked(Pocket, Square(4), new(2, 2), new(9, 9)).Outcome);
        Assert.Equal(PlanOutcome.GoalCollides, Checked(Pocket, Square(4), new(2, 2), ExactPoint2.FromRationals(2, 2 + Hair)).Outcome);
    }

    [Fact]
    public void Nothing_hides_in_the_robot_and_the_robot_hides_in_nothing()
    {
        Robot ell = Robot.Of(Wkt.Parse("POLYGON ((0 0, 4 0, 4 2, 2 2, 2 4, 0 4, 0 0))"));
        Assert.Equal(PlanOutcome.StartCollides, Checked("POINT (1 1)", ell, default, new(9, 9)).Outcome);
        Assert.Equal(PlanOutcome.StartCollides, Checked(Pocket, Robot.Disc(new(1, 4)), new(1, 1), new(9, 9)).Outcome);
        Assert.Equal([default, new(9, 9)], Checked("POLYGON EMPTY", ell, default, new(9, 9)).Points);
    }

    [Fact]
    public void The_checker_refuses_false_plans()
    {
        Obstacles obstacles = new(Wkt.Parse(Pocket));
        ExactPoint2 start = new(3, 3), goal = new(3, 12);
        foreach (var (fits, wide) in new[] { (Square(2), Square(2 + Hair)), (Robot.Disc(1), Robot.Disc(1 + Hair)) })
        {
            if (fits.Body is null) (start, goal) = (new(4, 4), new(4, 12));
            MotionPlan path = MotionPlanner.Plan(obstacles, fits, start, goal), barrier = MotionPlanner.Plan(obstacles, wide, start, goal);
            Assert.Equal("collision", Code(wide, goal, path));
            Assert.Equal("wrong-ends", Code(fits, new(20, 20), path));
            Assert.Equal("free-barrier", Code(fits, goal, barrier));
            Assert.Equal("open-barrier", Code(wide, start, barrier));
            Assert.Equal("free-end", Code(fits, goal, new(PlanOutcome.StartCollides, [start])));
        }

        string Code(Robot robot, ExactPoint2 end, MotionPlan plan) => Assert.Single(new MotionCheck(obstacles, robot).Run(start, end, plan)).Code;
    }

    private static Robot Square(Rational side) => Robot.Of(Wkt.Parse($"POLYGON ((0 0, {side} 0, {side} {side}, 0 {side}, 0 0))"));

    private static MotionPlan Checked(string scene, Robot robot, ExactPoint2 start, ExactPoint2 goal)
    {
        Obstacles obstacles = new(Wkt.Parse(scene));
        MotionPlan plan = MotionPlanner.Plan(obstacles, robot, start, goal);
        Assert.Empty(new MotionCheck(obstacles, robot).Run(start, goal, plan));
        return plan;
    }
}
