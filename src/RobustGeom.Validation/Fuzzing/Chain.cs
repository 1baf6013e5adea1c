using RobustGeom.Booleans;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Booleans in a row, each on the result of the one before. All the shapes are fit for the engine that the chain was made for.</summary>
/// <param name="Start">The first operand of the first step.</param>
/// <param name="Steps">At least one operation, each with its second operand.</param>
/// <param name="MayTouchItself">Whether an engine gets its own result back even when that meets itself in whole edges or vertices.</param>
internal sealed record Chain(Operand Start, IReadOnlyList<(BooleanOperation Operation, Operand Tool)> Steps, bool MayTouchItself = false)
{
    public Problem FirstProblem => Start.Pose(Steps[0].Operation, Steps[0].Tool);
}
