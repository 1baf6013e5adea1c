using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Machining;

/// <summary>The closed part of a cone or cylinder between two heights above the tip. If they are equal it is a disc, and so are the radii.</summary>
internal readonly record struct Frustum(Rational Low, Rational High, Rational LowRadius, Rational HighRadius)
{
    public Rational Slope => Low == High ? 0 : (HighRadius - LowRadius) / (High - Low);

    public Rational Widest => LowRadius > HighRadius ? LowRadius : HighRadius;
}

/// <summary>A solid tool of revolution, as a union of frusta round its axis.</summary>
internal sealed class Cutter
{
    private Cutter(Frustum[] frusta) => Frusta = frusta;

    public Frustum[] Frusta { get; }

    public Rational Widest => Frusta.Max(frustum => frustum.Widest);

    /// <summary>The square of the farthest that a point of it is from the tip.</summary>
    public Rational SquaredReach =>
        Frusta.SelectMany(part => new RationalVector2[] { new(part.LowRadius, part.Low), new(part.HighRadius, part.High) }).Max(corner => corner.SquaredLength);

    /// <summary>From a polyline of (radius, height), which starts at the height of the tip, 0, and never goes down.</summary>
    public static Cutter OfProfile(IReadOnlyList<ExactPoint2> profile)
    {
        Obstacles.RequireInRange("the profile", profile);
        if (profile.Count < 2) throw new InvalidInputException("a profile needs two points or more");
        foreach (var (index, point) in profile.Index())
        {
            string? defect = point.X.Sign < 0 ? "has a negative radius"
                : index == 0 ? (point.Y.Sign == 0 ? null : "must be at the height of the tip, which is 0")
                : point.Y < profile[index - 1].Y ? "is lower than the one before" : null;
            if (defect is not null) throw new InvalidInputException($"point {index} of the profile, {point}, {defect}");
        }

        return new([.. profile.Zip(profile.Skip(1), (a, b) => new Frustum(a.Y, b.Y, a.X, b.X))
            .Select(part => part.Low == part.High ? part with { LowRadius = part.Widest, HighRadius = part.Widest } : part)]);
    }

    /// <summary>Its sum with a cylinder of this radius and half-height, which holds all within the margin and nothing beyond √2 times that.</summary>
    public Cutter Grown(Rational margin) => new([.. Frusta.SelectMany(part =>
    {
        var (shift, rim) = part.HighRadius > part.LowRadius ? (-margin, part.High) : (margin, part.Low);
        return new Frustum[]
        {
            new(part.Low + shift, part.High + shift, part.LowRadius + margin, part.HighRadius + margin),
            new(rim - margin, rim + margin, part.Widest + margin, part.Widest + margin),
        };
    })]);
}
