using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.SweptVolumes;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Shrinking;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The volume that a solid sweeps along a path. If any pose has an angle, the result may be off by <paramref name="TurnError"/>.</summary>
internal sealed record SweepProblem(Pose[] Path, double TurnError) : SolidConstruction(Name)
{
    public const string Name = "solid.sweep";

    // Within these the reference takes seconds.
    private const int FinestErrorBits = 12, MostDegrees = 3600;

    public bool Turns => Array.Exists(Path, pose => pose.Degrees.Sign != 0);

    public override double Error => Turns ? TurnError : 0;

    public override long SettingBits => Path.SelectMany(NumbersOf).Sum(Bulk.BitsOf);

    public override double LargestCoordinate =>
        Math.Max(base.LargestCoordinate, Math.Min(double.MaxValue, Path.Max(pose => ((Vec3)pose.Translation.Nearest).LargestMagnitude)));

    public override (string Name, string Parameters) Slot => ("Sweep", "solid, path, error");

    public static SweepProblem Read(JsonElement solid, JsonElement settings) =>
        new(PoseFile.Parse(settings.Required("path"), "\"path\""), settings.Required("error").AsMagnitude("error")) { Solids = [ShapeJson.ReadSolid(solid)] };

    public override string? DefectIn(Precision precision) => SettingsDefect(precision) ?? base.DefectIn(precision);

    /// <summary>Why the path and the error are unfair, for a solid that is fair.</summary>
    public string? SettingsDefect(Precision precision) =>
        !Array.TrueForAll(Path, pose => precision.Holds(pose.Translation) && precision.Holds(pose.Axis) && precision.Holds(ExactPoint.FromRationals(pose.Degrees, 0, 0)))
            ? $"{WireNames.Of(precision)} cannot hold a number of the path"
        : !Turns ? null
        : Array.Exists(Path, pose => Rational.Abs(pose.Degrees) > MostDegrees) ? $"a pose has more than {MostDegrees} degrees"
        : LargestCoordinate is not (>= 1e-290 and <= 1e290) ? "the solid turns, and the largest coordinate is not between 1e-290 and 1e290"
        : !(TurnError <= LargestCoordinate && TurnError >= Math.ScaleB(LargestCoordinate, -FinestErrorBits))
            ? $"the error is more than the largest coordinate, or less than 2^-{FinestErrorBits} of it"
        : null;

    /// <summary>Fewer poses first, and then simpler ones.</summary>
    public override IEnumerable<Construction> WithShorterSettings() =>
        Strides.Of([.. Enumerable.Range(0, Path.Length)]).Select(dropped => Path.Where((_, at) => !dropped.Contains(at)).ToArray())
            .Append([.. Path.Select(pose => new Pose(pose.Translation))])
            .Concat(from pose in Path.Index() from simpler in Simpler(pose.Item) select (Pose[])[.. Path[..pose.Index], simpler, .. Path[(pose.Index + 1)..]])
            .Where(path => path.Length > 0).Select(path => this with { Path = path });

    public override Mesh Truth(CancellationToken cancellation = default) =>
        SweptVolume.Compute(Solids[0], Path, Turns ? Rational.FromDouble(TurnError) : (Rational?)null, cancellation);

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireNone(SweptVolumeCheck.Run(Solids[0], Path, Truth(cancellation), Rational.FromDouble(Error), samples: 24, cancellation));

    /// <summary>
    /// The reference only guides the search, which allows for its error as well as the engine's. A witness is proved from the motion itself.
    /// Where the solid turns no true boundary is known, so nothing is called exact, nor held to be regular.
    /// </summary>
    protected override Assessment Judge(Mesh result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        double margin = Turns ? Math.BitIncrement(tolerance + Error) : tolerance;
        Motion[] motions = Motion.Along(Path);
        Lazy<Mesh> truth = new(() => Truth(cancellation));
        SweepOracle proofs = new(Solids[0], motions, margin, cancellation);
        Trails trails = new(Solids[0].Triangulated(), motions, margin, cancellation);
        Standard<Mesh> standard = new(() => truth.Value, walls => [walls], (witness, surface) => WitnessChecker.Holds(witness, OracleFor(witness), surface, tolerance))
        {
            AllWalls = () => [truth.Value],
        };
        if (!Turns) return Against(standard, result, tolerance, promised, cancellation);

        const Promises Properties = Assessments.SolidProperties & ~Promises.Regular;
        Judgement judgement = SolidJudge.Judge(standard, result, Math.Min(margin + Error, double.MaxValue), promised & Properties, cancellation);
        return Assessed(judgement with { Verdict = judgement.Verdict == Verdict.Exact ? Verdict.Pass : judgement.Verdict, Held = judgement.Held & Properties }, promised, Properties);

        Oracle OracleFor(Witness witness)
        {
            return Oracle.OfProofs(site => proofs.IsWellInside(PointAt(site), trails.Inside(PointAt(site))), site => proofs.IsWellOutside(PointAt(site)));

            ExactPoint PointAt(Site site) => (Site.Of(witness.Point!.Value).Identity.Equals(site.Identity) ? witness.Point : witness.Other)!.Value;
        }
    }

    protected override void WriteSettings(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("path");
        foreach (Pose pose in Path)
        {
            writer.WriteStartObject();
            writer.WritePropertyName("translate");
            ShapeJson.WritePoint(writer, pose.Translation);
            if (pose.Axis != default)
            {
                writer.WriteStartObject("rotate");
                writer.WritePropertyName("axis");
                ShapeJson.WritePoint(writer, pose.Axis);
                writer.WritePropertyName("degrees");
                if (ExactPoint.FromRationals(pose.Degrees, 0, 0).IsDouble) NumberJson.Write(writer, pose.Degrees.ToDouble());
                else writer.WriteStringValue(pose.Degrees.ToString());
                writer.WriteEndObject();
            }

            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WritePropertyName("error");
        NumberJson.Write(writer, TurnError);
        writer.WriteEndObject();
    }

    private static Rational[] NumbersOf(Pose pose) => [pose.Translation.X, pose.Translation.Y, pose.Translation.Z, pose.Axis.X, pose.Axis.Y, pose.Axis.Z, pose.Degrees];

    private static IEnumerable<Pose> Simpler(Pose pose)
    {
        yield return new(pose.Translation);
        yield return pose with { Translation = default };
        Vec3 move = pose.Translation.Nearest, axis = pose.Axis.Nearest;
        foreach (Vec3 shorter in (Vec3[])[move with { X = 0 }, move with { Y = 0 }, move with { Z = 0 }, new(Math.Round(move.X), Math.Round(move.Y), Math.Round(move.Z))])
        {
            if (double.IsFinite(move.LargestMagnitude)) yield return pose with { Translation = shorter.ToPoint() };
        }

        if (pose.Degrees.Sign == 0) yield break;
        yield return pose with { Axis = new(axis.DominantAxis == 0 ? 1 : 0, axis.DominantAxis == 1 ? 1 : 0, axis.DominantAxis == 2 ? 1 : 0) };
        yield return pose with { Degrees = pose.Degrees.Numerator / pose.Degrees.Denominator / 2 };
    }
}
