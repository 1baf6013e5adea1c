using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>A planar shape grown by a disc, or shrunk if the radius is negative, with arcs that may be off by <paramref name="ArcError"/>.</summary>
internal sealed record OffsetProblem(double Radius, double ArcError) : PlanarConstruction(Name)
{
    public const string Name = "planar.offset";

    // A circle then takes a few thousand edges.
    private const int FinestErrorBits = 20;

    public override double Error => ArcError;

    public override long SettingBits => Bulk.BitsOf(Rational.FromDouble(Radius));

    public override double LargestCoordinate => Math.Max(base.LargestCoordinate, Math.Abs(Radius));

    public override (string Name, string Parameters) Slot => ("Offset", "shape, radius, error");

    public static OffsetProblem Read(JsonElement shape, JsonElement settings)
    {
        return new(Number("radius"), Number("error")) { Shapes = [ShapeJson.ReadPlanar(shape)] };

        double Number(string name) => JsonValues.TryReadNumber(settings.Required(name), out double value, out var exact) && double.IsFinite(value)
            && (exact is null || exact == Rational.FromDouble(value)) ? value : throw settings.Required(name).IsNot("a finite double", name);
    }

    public override string? DefectIn(Precision precision) =>
        Math.Abs(Radius) is not (>= 1e-290 and <= 1e290) ? "the radius is 0, or is not between 1e-290 and 1e290 in size"
        : !(ArcError <= Math.Abs(Radius) && ArcError >= Math.ScaleB(Math.Abs(Radius), -FinestErrorBits))
            ? $"the error is more than the radius, or less than 2^-{FinestErrorBits} of it"
        : !precision.Holds(new ExactPoint(Radius, ArcError, 0)) ? $"{WireNames.Of(precision)} cannot hold the radius or the error"
        : base.DefectIn(precision);

    /// <summary>The error stays the same share of the radius.</summary>
    public override IEnumerable<Construction> WithShorterSettings() =>
        from size in (double[])[1, 0.5, Math.ScaleB(1, Math.ILogB(Radius)), Math.ScaleB(2, Math.ILogB(Radius)), Math.Round(Math.Abs(Radius))]
        select this with { Radius = Math.CopySign(size, Radius), ArcError = size * (ArcError / Math.Abs(Radius)) };

    public override PlanarShape Truth(CancellationToken cancellation = default) =>
        OffsetJudge.Reference(Shapes[0], Rational.FromDouble(Radius), Rational.FromDouble(ArcError), OffsetSide.Outside, cancellation);

    public override void ConfirmTruth(CancellationToken cancellation) => CrossCheck.RequireNone(PlanarOffsetCheck.Run(
        Shapes[0], Rational.FromDouble(Radius), Rational.FromDouble(ArcError), OffsetSide.Outside, Truth(cancellation), cancellation: cancellation));

    protected override Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation) =>
        Assessed(new OffsetJudge(Shapes[0], Radius, ArcError, tolerance, cancellation).Judge(result, promised & Promises.Valid), promised, Promises.Valid);

    protected override void WriteSettings(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WritePropertyName("radius");
        NumberJson.Write(writer, Radius);
        writer.WritePropertyName("error");
        NumberJson.Write(writer, ArcError);
        writer.WriteEndObject();
    }
}
