namespace RobustGeom.Methods.Perturbed;

/// <summary>Decisions made in doubles contradict each other, so the surfaces need a larger epsilon.</summary>
internal sealed class RoundOffException(string message) : Exception(message);
