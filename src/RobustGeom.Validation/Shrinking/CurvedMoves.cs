using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The moves that take operands, contours, pieces and control points from paths. Curves that stay are not changed, so their contacts stay too.</summary>
internal static class CurvedMoves
{
    public static IEnumerable<Problem> Of(Pass pass, CurvedProblem problem) => (pass switch
    {
        Pass.DropOperands => problem.Operands.Count > 2 ? problem.Operands.Select((_, at) => problem.Operands.Where((_, other) => other != at).ToArray()) : [],
        Pass.DropParts => Each(problem.Operands, path => Without(path.Contours).Select(kept => path with { Contours = kept })),
        Pass.DropVertices => Each(problem.Operands, path => Each(path.Contours, Simpler).Select(contours => path with { Contours = contours })),
        _ => [],
    }).Select(operands => problem with { Operands = operands });

    /// <summary>Each run of dropped pieces gives way to one segment. Then single curves lose a control point.</summary>
    private static IEnumerable<PathPiece[]> Simpler(PathPiece[] contour) => Without(contour)
        .Select(kept => kept.SelectMany((piece, at) => kept[(at + 1) % kept.Length].From is var next && next == piece.To ? new[] { piece } : [piece, new([piece.To, next])]).ToArray())
        .Concat(Each(contour, piece => Enumerable.Range(1, piece.Points.Length - 2).Select(at => new PathPiece([.. piece.Points[..at], .. piece.Points[(at + 1)..]]))))
        .Concat(Without(contour).Select(kept => CurvedPath.Joined([.. kept.Select(piece => (ExactPoint2[])[.. piece.Points.SkipLast(1)])])));

    private static IEnumerable<T[]> Without<T>(T[] items) => Strides.Of([.. Enumerable.Range(0, items.Length)])
        .Where(dropped => dropped.Count < items.Length).Select(dropped => items.Where((_, at) => !dropped.Contains(at)).ToArray());

    /// <summary>The list with one item replaced, the items taking turns.</summary>
    private static IEnumerable<T[]> Each<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> simpler) =>
        Strides.InTurn(items.Select((item, at) => simpler(item).Select(other => (T[])[.. items.Take(at), other, .. items.Skip(at + 1)])));
}
