using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Fuzz.Methods;

public sealed class PlaneBspProperties
{
    private static readonly BooleanOperation[] Operations = Enum.GetValues<BooleanOperation>();

    [SeededProperty(100)]
    public void Generated_pairs_give_the_point_set_of_the_default_method(Seed seed)
    {
        var dice = seed.Dice();
        AssertAgree(dice.Pick(Operations), AnyPair(seed, dice));
    }

    [SeededProperty(15)]
    public void Rational_results_chain_at_any_scale(Seed seed)
    {
        var dice = seed.Dice();
        Rational scale = Rational.One.ScaleB(dice.Pick(0, dice.Between(-40, 40), dice.Between(-1100, 1100)));
        Mesh[] pair = [.. AnyPair(seed, dice).Select(solid => solid.Scaled(scale))];
        AssertAgree(dice.Pick(Operations), PlaneBspBoolean.Compute(dice.Pick(Operations), pair), dice.Pick(pair));
    }

    [SeededProperty(60)]
    public void Tangles_on_a_small_grid_fold_as_the_default_method_folds_them(Seed seed)
    {
        var dice = seed.Dice();
        AssertAgree(dice.Pick(Operations), [.. Enumerable.Range(0, dice.Between(1, 3)).Select(_ => Tangle(dice, dice.Between(1, 3)))]);
    }

    [SeededProperty(30)]
    public void The_hull_of_a_tangle_holds_it_and_is_its_own_hull(Seed seed)
    {
        var dice = seed.Dice();
        Mesh tangle = Tangle(dice, dice.Between(1, 5)), plain = Clean(OuterHull.Of(tangle, false)), sensitive = Clean(OuterHull.Of(tangle, true));
        Assert.Equal(0, SolidBoolean.Compute(Difference, [SolidBoolean.Compute(Union, [tangle, tangle.Flipped()]), plain]).FaceCount);
        Assert.Equal(0, SolidBoolean.Compute(Difference, [tangle, sensitive]).FaceCount);
        Assert.Equal(0, SolidBoolean.Compute(Difference, [sensitive, plain]).FaceCount);
        AssertSameSet(plain, OuterHull.Of(plain, true));
        AssertSameSet(plain, OuterHull.Of(tangle.Flipped(), false));
    }

    [SeededProperty(40)]
    public void The_hulls_of_boxes_are_what_a_flood_of_unit_cells_leaves(Seed seed)
    {
        const int Side = 7;
        var dice = seed.Dice();
        (Vec3 Min, Vec3 Max, int Sign)[] boxes = [.. Enumerable.Range(0, dice.Between(1, 5)).Select(_ => (dice.GridPoint(0, 2), dice.GridPoint(3, Side - 1), dice.Pick(1, -1)))];
        Func<ExactPoint, ExactPoint> turn = dice.OneIn(3) ? Rotations.AnyRational(dice) : p => p;
        Mesh mesh = Mesh.Concat(boxes.Select(box => (Solid: Shapes.Box(box.Min.X, box.Min.Y, box.Min.Z, box.Max.X, box.Max.Y, box.Max.Z), box.Sign))
            .Select(box => box.Sign > 0 ? box.Solid : box.Solid.Flipped())).Transformed(turn);
        bool isSensitive = dice.OneIn(2);

        HashSet<Vec3> reached = [new(-0.5, -0.5, -0.5)];
        for (Stack<Vec3> open = new(reached); open.TryPop(out Vec3 cell);)
        {
            foreach (Vec3 step in (Vec3[])[new(1, 0, 0), new(-1, 0, 0), new(0, 1, 0), new(0, -1, 0), new(0, 0, 1), new(0, 0, -1)])
            {
                Vec3 next = cell + step;
                int[] changes = [.. boxes.Select(box => box.Sign * (Holds(box.Min, box.Max, next) - Holds(box.Min, box.Max, cell)))];
                bool isOpen = changes.All(change => change == 0) || (isSensitive && changes.Sum() < 0);
                if (isOpen && Holds(new(-1, -1, -1), new(Side, Side, Side), next) == 1 && reached.Add(next)) open.Push(next);
            }
        }

        Assert.Equal(((Side + 1) * (Side + 1) * (Side + 1)) - reached.Count, Clean(OuterHull.Of(mesh, isSensitive)).SignedVolume());

        static int Holds(Vec3 min, Vec3 max, Vec3 p) => Enumerable.Range(0, 3).All(axis => min[axis] < p[axis] && p[axis] < max[axis]) ? 1 : 0;
    }

    [SeededProperty(400)]
    public void A_vertex_is_on_the_side_that_a_plane_was_moved_from_at_every_width(Seed seed)
    {
        var dice = seed.Dice();
        int bits = dice.Between(1, 26), nudge = dice.Between(-1, 1);
        double scale = dice.Pick(1, 1, Math.ScaleB(1, dice.Between(-300, 300)));
        using var scope = Scratch.Open();
        DyadicVector point = Any() * scale;
        DyadicVector[] normals = [Any(), Any(), Any(), Any()];
        if (normals[0].Cross(normals[1]).Dot(normals[2]).Sign == 0) return;
        Plane[] planes = [.. normals.Select((normal, i) => new Plane(new(normal, (i == 3 ? nudge * scale : 0) - normal.Dot(point))))];
        Assert.Equal(nudge, new Vertex(planes[0], planes[1], planes[2]).Side(planes[3]));

        DyadicVector Any() => DyadicVector.Of(dice.GridPoint(1, 1 << bits).ToPoint()) - DyadicVector.Of(dice.GridPoint(0, 1 << bits).ToPoint()) + new DyadicVector(0.5, 0.0, 0.0);
    }

    [SeededProperty(400)]
    public void Triangles_intersect_when_the_checker_says_so(Seed seed)
    {
        var dice = seed.Dice();
        ExactPoint[] points = [.. Enumerable.Range(0, 6).Select(_ => (ExactPoint)dice.GridPoint(0, 2).ToPoint())];
        int[] other = dice.Pick<int[]>([3, 4, 5], [3, 1, 4], [2, 3, 0]);
        Scene scene = new([Mesh.FromTriangles(points, [0, 1, 2, 0, 2, 1, .. other, .. Enumerable.Reverse(other)])], default);
        if (scene.Count < 4 || scene.Corners.Distinct().Count() == 3) return;
        bool expected = SolidCheck.Run(Mesh.FromTriangles(points, [0, 1, 2, .. other])).Findings.Any(finding => finding.Code == "self-intersection");
        Assert.Equal((expected, expected), (new TriangleContacts(scene).Intersect(0, 2), new TriangleContacts(scene).Intersect(3, 1)));
    }

    private static Mesh[] AnyPair(Seed seed, Dice dice) =>
        [.. SolidFamilies.Generate(SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], seed.Value(), 0, dice.Pick(Enum.GetValues<Precision>())).Operands];

    /// <summary>Tetrahedra that face either way, may be flat, and touch in every manner.</summary>
    private static Mesh Tangle(Dice dice, int count)
    {
        int side = dice.Between(1, 4);
        return Mesh.Concat([.. Enumerable.Range(0, count).Select(_ => Shapes.Tetrahedron(Any(), Any(), Any(), Any()))]);

        ExactPoint Any() => dice.GridPoint(0, side).ToPoint();
    }

    private static void AssertAgree(BooleanOperation operation, params Mesh[] operands) =>
        AssertSameSet(SolidBoolean.Compute(operation, operands), PlaneBspBoolean.Compute(operation, operands));

    private static void AssertSameSet(Mesh expected, Mesh actual)
    {
        Assert.Equal(expected.SignedVolume(), Clean(actual).SignedVolume());
        Assert.Equal(0, SolidBoolean.Compute(Xor, [expected, actual]).FaceCount);
    }

    private static Mesh Clean(Mesh result)
    {
        Assert.All(SolidCheck.Run(result).Findings, finding => Assert.StartsWith("non-manifold-", finding.Code, StringComparison.Ordinal));
        return result;
    }
}
