using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Judging.Search;

namespace RobustGeom.Tests.Regression.Judging;

/// <summary>Large results are matched with the truth before any search, and that must hide no fault.</summary>
public sealed class LargeResultTests
{
    private const double Tolerance = 1e-5;

    private static readonly Mesh Ball = Globes.Globe(16), Other = Globes.Globe(14, 0.7, 0.31, 0.23), Speck = Shapes.Cube(3, 0, 0, 20 * Tolerance);
    private static readonly Mesh[] Operands = [Ball, Other, Speck];

    private static readonly Mesh Good = InFloats(SolidBoolean.Compute(BooleanOperation.Union, [Other, Ball]));

    public static TheoryData<string> Faults => ["missing speck", "doubled speck", "flipped speck", "extra speck", "cavity", "dent", "inner wall", "needle"];

    [Fact]
    public void A_rounded_result_is_recognized_without_the_full_search()
    {
        Mesh result = Mesh.Concat(Good, InFloats(Speck));
        Assert.True(SolidMatch.IsNudged(SolidBoolean.Compute(BooleanOperation.Union, Operands), result, 3, Tolerance, default));
        Assert.Equal(Verdict.Pass, Judge(result).Verdict);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void One_small_fault_among_many_right_triangles_is_found(string fault)
    {
        ExactPoint pole = Good.Vertices.MinBy(point => point.Nearest.X);
        Mesh result = fault switch
        {
            "missing speck" => Good,
            "doubled speck" => Mesh.Concat(Good, Speck, Speck),
            "flipped speck" => Mesh.Concat(Good, Speck.Flipped()),
            "extra speck" => Mesh.Concat(Good, Speck, Shapes.Cube(2.5, 0, 0, Tolerance)),
            "cavity" => Mesh.Concat(Good, Speck, Shapes.Cube(-0.5, 0, 0, Tolerance).Flipped()),
            "dent" => Mesh.Concat(Good.Transformed(point => point == pole ? new(pole.Nearest.X + (5 * Tolerance), 0, 0) : point), Speck),
            "inner wall" => Mesh.Concat(Good, Speck, Sheet(new(-0.5, 0, 0), new(-0.5, 0.1, 0), new(-0.5, 0, 0.1))),
            _ => Mesh.Concat(Good, Speck, Sheet(pole, new(pole.Nearest.X, 1e-9, 0), Good.Vertices.MaxBy(point => point.Nearest.X))),
        };

        Assert.Equal(Verdict.Wrong, Judge(result).Verdict);
    }

    [Fact]
    public void A_wall_left_on_an_operand_breaks_regularity_alone()
    {
        int[] hidden = Ball.Corners.Chunk(3).MaxBy(face => face.Sum(vertex => Ball.Points[vertex].Nearest.X))!;
        Mesh result = Mesh.Concat(Good, Speck, Sheet(Ball.Points[hidden[0]], Ball.Points[hidden[1]], Ball.Points[hidden[2]]));
        Assert.Equal("leftover-surface", Assert.Single(Judge(result).Findings).Code);
    }

    private static Judgement Judge(Mesh result) => SolidJudge.Judge(BooleanOperation.Union, Operands, result, Tolerance, Promises.Regular);

    private static Mesh Sheet(params ExactPoint[] corners) => Mesh.FromTriangles(corners, [0, 1, 2, 0, 2, 1]);

    private static Mesh InFloats(Mesh mesh) => mesh.Mapped((x, y, z) => new((float)x, (float)y, (float)z));
}
