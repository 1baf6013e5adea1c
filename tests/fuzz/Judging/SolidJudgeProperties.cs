using FsCheck;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Judging.Search;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Fuzz.Judging;

public sealed class SolidJudgeProperties
{
    [SeededProperty(120)]
    public void A_result_moved_within_the_tolerance_is_never_wrong(DoNotSize<int> seed)
    {
        var trial = new Trial(seed.Item);
        Mesh truth = trial.Truth;

        // Either the vertices move, or each corner on its own, which opens a crack along every edge.
        bool isCracked = trial.Random.Next(2) == 0;
        Mesh moved = (isCracked ? Mesh.FromTriangles(truth.Corners.Select(vertex => truth.Points[vertex]), Enumerable.Range(0, truth.Corners.Length)) : truth)
            .Transformed(point => (point.Nearest + (trial.InUnitCube() * (trial.Tolerance * (isCracked ? 0.05 : 0.55)))).ToPoint());

        Judgement judgement = trial.Judge(moved, Promises.Regular);
        Assert.True(judgement.Verdict is Verdict.Pass or Verdict.Exact, $"{trial.Case.Family}: {judgement}");
    }

    [SeededProperty(120)]
    public void Whatever_witness_sampling_finds_four_tolerances_deep_the_judge_finds_too(DoNotSize<int> seed)
    {
        var trial = new Trial(seed.Item);
        Mesh damaged = Damage(trial);
        if (trial.Judge(damaged).Verdict == Verdict.Wrong) return;

        // Brute force: points on and near every kind of face, put to the checker with four times the tolerance.
        Mesh all = Mesh.Concat([damaged, .. trial.Case.Operands]);
        for (int attempt = 0; attempt < 60; attempt++)
        {
            ExactPoint[] face = [.. all.Face(trial.Random.Next(all.FaceCount)).ToArray().Select(vertex => all.Points[vertex])];
            ExactPoint middle = Constructions.Centroid(face[0], face[1], face[2]);
            Vec3 step = trial.InUnitCube() * (trial.Tolerance * trial.Random.Next(5, 40));
            ExactPoint here = (middle.Nearest + step).ToPoint(), there = (middle.Nearest - step).ToPoint();
            Assert.All(
                new Witness[] { new(WitnessKind.StraySurface, middle), new(WitnessKind.Region, here), new(WitnessKind.MissingSurface, here, there) },
                witness => Assert.False(WitnessChecker.Holds(witness, trial.Case.Operation, trial.Case.Operands, damaged, 4 * trial.Tolerance), $"{trial.Case.Family}: {witness}"));
        }
    }

    [SeededProperty(200)]
    public void What_matches_the_truth_passes_the_full_search_at_four_times_the_tolerance(DoNotSize<int> seed)
    {
        var trial = new Trial(seed.Item);
        Mesh result = (trial.Random.Next(3) == 0 ? trial.Truth : Damage(trial)).Welded()
            .Transformed(point => (point.Nearest + (trial.InUnitCube() * (trial.Tolerance * (trial.Random.Next(12) == 0 ? 0.6 : 0.2)))).ToPoint());
        double size = SolidJudge.LargestCoordinate(trial.Case.Operands);
        if (SolidCheck.Closedness(result).Count > 0 || !SolidMatch.IsNudged(trial.Truth, result, size, trial.Tolerance, default)) return;

        // These results are too small for the judge to try matching them.
        Judgement judgement = SolidJudge.Judge(trial.Case.Operation, trial.Case.Operands, result, 4 * trial.Tolerance, Promises.Regular);
        Assert.True(judgement.Verdict is Verdict.Pass or Verdict.Exact, $"{trial.Case.Family}: {judgement}");
    }

    private static Mesh Damage(Trial trial)
    {
        Mesh truth = trial.Truth;
        int kind = trial.Random.Next(6), victim = trial.Random.Next(truth.FaceCount);
        if (kind == 0 || truth.FaceCount == 0) return SolidBoolean.Compute((BooleanOperation)trial.Random.Next(4), trial.Case.Operands);
        int[] face = truth.Face(victim).ToArray(), rest = [.. truth.Corners[..(3 * victim)], .. truth.Corners[((3 * victim) + 3)..]];
        Vec3 push = trial.InUnitCube() * (trial.Tolerance * trial.Random.Next(1, 20));
        return kind switch
        {
            1 => Mesh.FromTriangles(truth.Vertices, rest),
            2 => Mesh.FromTriangles(truth.Vertices, [.. rest, .. face.Reverse()]),
            3 => Mesh.FromTriangles(truth.Vertices, truth.Corners.Chunk(3).Where(other => !other.Contains(face[0])).SelectMany(other => other)),
            4 => truth.Transformed(point => point == truth.Points[face[0]] ? (point.Nearest + push).ToPoint() : point),
            _ => Mesh.FromTriangles(truth.Vertices, truth.Corners.Chunk(3).SelectMany(other => other.Contains(face[0]) ? other.Concat(other) : other)),
        };
    }

    private sealed class Trial
    {
        public Trial(int seed)
        {
            Random = new(seed);
            Case = SolidFamilies.Generate(SolidFamilies.Names[Random.Next(SolidFamilies.Names.Count)], seed, Random.Next(4), Precision.Float32);
            Truth = SolidBoolean.Compute(Case.Operation, Case.Operands);
            Tolerance = SolidJudge.LargestCoordinate(Case.Operands) * new[] { 1e-2, 1e-3, 1e-5, 1e-7, 1e-11, 2e-14 }[Random.Next(6)];
        }

        public System.Random Random { get; }

        public SolidCase Case { get; }

        public Mesh Truth { get; }

        public double Tolerance { get; }

        public Vec3 InUnitCube() => (new Vec3(Random.NextDouble(), Random.NextDouble(), Random.NextDouble()) * 2) - new Vec3(1, 1, 1);

        public Judgement Judge(Mesh result, Promises promised = Promises.None) => SolidJudge.Judge(Case.Operation, Case.Operands, result, Tolerance, promised);
    }
}
