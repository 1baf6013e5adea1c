using RobustGeom.Booleans;
using RobustGeom.Curves;

namespace RobustGeom.CurvedShapes;

/// <summary>Exact regularized Booleans of curved shapes, from one arrangement of all their curves.</summary>
internal static class CurvedBoolean
{
    /// <param name="operation">With one operand, any operation gives that operand with its crossings resolved.</param>
    /// <param name="operands">Each is the union of its paths, whose points are all finite.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static CurvedRegion Compute(BooleanOperation operation, IReadOnlyList<IReadOnlyList<CurvedPath>> operands, CancellationToken cancellation = default)
    {
        (CurvedPath Path, int Operand)[] layers = [.. operands.SelectMany((paths, operand) => paths.Select(path => (path, operand)))];
        return CurvedRegion.Where(
            layers.SelectMany((layer, index) => layer.Path.Pieces.Where(piece => !piece.IsPoint).Select(piece => (piece.ToCurve(), index))),
            windings =>
            {
                HashSet<int> holders = [.. windings.Where(pair => layers[pair.Key].Path.Fills(pair.Value)).Select(pair => layers[pair.Key].Operand)];
                return holders.Count > 0 && operation.Contains(holders.Count, holders.Contains(0), operands.Count);
            },
            new CurveGeometry(),
            cancellation);
    }
}
