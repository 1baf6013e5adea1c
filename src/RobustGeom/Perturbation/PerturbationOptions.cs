using RobustGeom.Rounding;

namespace RobustGeom.Perturbation;

/// <summary>What a perturbation must achieve, and how far it may go.</summary>
/// <param name="Epsilon">Features that are not incident end up more than this apart.</param>
/// <param name="Seed">The same seed gives the same result.</param>
internal sealed record PerturbationOptions(double Epsilon, long Seed = 0)
{
    /// <summary>The radius to try first. Null starts from a few times epsilon.</summary>
    public double? FirstDelta { get; init; }

    /// <summary>No vertex moves farther, and doubling ends here. Null allows about the size of the surfaces.</summary>
    public double? MostDelta { get; init; }

    /// <summary>What the result's coordinates must fit.</summary>
    public FloatGrid Grid { get; init; } = FloatGrid.Doubles;

    /// <summary>Whether vertices that need not move keep coordinates that the grid cannot hold.</summary>
    public bool KeepsRationals { get; init; }

    /// <summary>Cuts into terrains every surface that must move, as the thesis does, even if it could move whole.</summary>
    public bool AlwaysCuts { get; init; }

    /// <summary>Whether the finished result is searched once more from scratch. Each step has used the same exact tests.</summary>
    public bool Confirms { get; init; } = true;
}
