namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>What the checkers know of a true result, from the operands and without computing it.</summary>
/// <param name="IsDeep">Whether the tolerance cannot excuse an error at a point.</param>
/// <param name="Holds">Whether the true result holds a deep point.</param>
internal sealed record Oracle(Func<Site, bool> IsDeep, Func<Site, bool> Holds)
{
    /// <summary>For a result of which a point is deep just when it is proved to be well inside or well outside.</summary>
    public static Oracle OfProofs(Func<Site, bool> isWellInside, Func<Site, bool> isWellOutside) =>
        new(point => isWellInside(point) || isWellOutside(point), isWellInside);
}
