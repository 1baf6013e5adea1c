namespace RobustGeom.Rounding;

/// <summary>A solid lies outside a format's range, or no valid rounding was found within the limit.</summary>
public sealed class RoundingException : Exception
{
    internal RoundingException(FormattableString message)
        : base(FormattableString.Invariant(message))
    {
    }
}
