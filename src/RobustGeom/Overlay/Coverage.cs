using RobustGeom.Booleans;
using RobustGeom.Polygons;

namespace RobustGeom.Overlay;

/// <summary>Which operands hold a place that moves from face to face. A move costs the same however many rings lie round it.</summary>
internal sealed class Coverage(List<(int Operand, int Shell)> layers, int operandCount, FillRule fill, bool listsHolders)
{
    // By layer: its winding number, and for a shell how many of its holes are filled. By operand: how many of its polygons hold the place.
    private readonly int[] windings = new int[layers.Count], filledHoles = new int[layers.Count], polygons = new int[operandCount];
    private readonly HashSet<int>? holders = listsHolders ? [] : null;
    private int holderCount;

    /// <summary>The operands that hold the place, if they are listed.</summary>
    public int[] Holders() => [.. holders!];

    public bool IsInside(BooleanOperation operation) => operation.Contains(holderCount, polygons[0] > 0, operandCount);

    /// <summary>Passes over an arc: from its right to its left for a sign of 1, and back for -1.</summary>
    public void Cross(Windings step, int sign)
    {
        ReadOnlySpan<int> terms = step.Terms;
        for (int i = 0; i < terms.Length; i += 2)
        {
            int layer = terms[i];
            var (operand, shell) = layers[layer];
            bool wasHeld = IsHeld(shell), wasFilled = IsFilled(layer);
            windings[layer] += sign * terms[i + 1];
            if (layer != shell && IsFilled(layer) != wasFilled) filledHoles[shell] += wasFilled ? -1 : 1;
            if (IsHeld(shell) == wasHeld) continue;
            if (wasHeld && --polygons[operand] == 0)
            {
                holderCount--;
                holders?.Remove(operand);
            }
            else if (!wasHeld && polygons[operand]++ == 0)
            {
                holderCount++;
                holders?.Add(operand);
            }
        }
    }

    private bool IsHeld(int shell) => filledHoles[shell] == 0 && IsFilled(shell);

    private bool IsFilled(int layer) => fill switch
    {
        FillRule.NonZero => windings[layer] != 0,
        FillRule.Positive => windings[layer] > 0,
        _ => windings[layer] % 2 != 0,
    };
}
