namespace RobustGeom.Perturbation;

/// <summary>The input is sound, but no perturbation was found within the distance allowed.</summary>
internal sealed class PerturbationException(FormattableString message) : Exception(FormattableString.Invariant(message));
