using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Booleans;

/// <summary>The operands' surfaces cut along all their intersections. Any Boolean of them is a choice of its patches.</summary>
internal sealed partial class Arrangement
{
    private readonly int operandCount;
    private readonly Soup soup;
    private readonly Pieces pieces;
    private readonly Patches patches;

    // Holds all the operands after the first, when that one is resolved.
    private readonly Box others;

    // The winding numbers in front of each patch; none when the operands are not closed.
    private readonly Windings[] fronts = [];

    /// <summary>With <paramref name="requireClosed"/> an open operand is refused; without, <see cref="IsClosed"/> tells.</summary>
    public Arrangement(IReadOnlyList<Mesh> operands, bool requireClosed, ILogger? logger, CancellationToken cancellation)
    {
        long lap = Stopwatch.GetTimestamp();
        operandCount = operands.Count;
        soup = new Soup(operands, cancellation);
        if (requireClosed) soup.RequireClosed();
        Garbage.Reclaim(soup.Count);
        Done("Welded and boxed", soup.Count, "triangles");
        List<Contact> contacts = soup.Index.FindContacts(soup.ResolvedCount, cancellation);
        Garbage.Reclaim(soup.Count);
        Done("Found", contacts.Count, "pairs that meet");
        int given = soup.Points.Count;
        var cuts = new Cuts(soup, contacts, cancellation);
        Done("Constructed", soup.Points.Count - given, "points");
        pieces = new Pieces(soup, cuts, cancellation);
        Done("Triangulated", cuts.Members.Count, "sheets");
        patches = new Patches(soup, pieces, cancellation);
        Done("Flooded", patches.FirstPieces.Count, "patches");
        if (soup.ResolvedCount > 0) others = Around(operands.Skip(1));
        if (IsClosed) fronts = CastRays(new WindingNumbers(soup.Points.Items, soup.CornerList, soup.Index.Tree), cancellation);
        else if (requireClosed) throw new InvalidOperationException("Cutting opened a closed operand.");
        soup.DropIndex();
        Garbage.Reclaim(soup.Count);
        Done("Classified", fronts.Length, "patches");

        void Done(string verb, int count, string things)
        {
            double milliseconds = Stopwatch.GetElapsedTime(lap).TotalMilliseconds;
            if (logger is not null) LogStage(logger, verb, count, things, milliseconds);
            lap = Stopwatch.GetTimestamp();
        }
    }

    /// <summary>Whether every operand is closed as a point set.</summary>
    public bool IsClosed => patches.IsClosed;

    /// <summary>Whether the two operands, both closed, have the same winding number everywhere.</summary>
    public bool WindAlike => patches.FirstPieces.TrueForAll(piece => pieces.StepOf(piece).AreFirstTwoEqual);

    /// <summary>The boundary of the result: the patches that have it on just one side, turned to face away from it.</summary>
    public Mesh Extract(BooleanOperation operation)
    {
        int[] uses = new int[fronts.Length];
        for (int patch = 0; patch < uses.Length; patch++)
        {
            Windings back = fronts[patch] + pieces.StepOf(patches.FirstPieces[patch]);
            uses[patch] = (back.IsInside(operation, operandCount) ? 1 : 0) - (fronts[patch].IsInside(operation, operandCount) ? 1 : 0);
        }

        // Each patch is classified by its own ray, so a fault in any of them shows as a hole.
        return IsClosed && patches.CloseUp(uses) ? Collect(uses) : throw new InvalidOperationException("The chosen patches do not close up.");
    }

    [LoggerMessage(LogLevel.Debug, "{Verb} {Count} {Things} in {Milliseconds:F1} ms")]
    private static partial void LogStage(ILogger logger, string verb, int count, string things, double milliseconds);

    private static Box Around(IEnumerable<Mesh> meshes)
    {
        Box box = Box.Nothing;
        foreach (Mesh mesh in meshes)
        {
            foreach (int vertex in mesh.Corners) box = box.Including(mesh.Points[vertex].Rounded);
        }

        return box;
    }

    private Windings[] CastRays(WindingNumbers rays, CancellationToken cancellation)
    {
        var found = new Windings[patches.FirstPieces.Count];
        Work.InBatches(found.Length, 256, (start, end) =>
        {
            for (int patch = start; patch < end; patch++) found[patch] = InFrontOf(patches.FirstPieces[patch], rays);
        }, cancellation);
        return found;
    }

    private Windings InFrontOf(int piece, WindingNumbers rays)
    {
        var (p, q, r) = pieces.CornersOf(piece);
        ExactPoint a = soup.Points[p], b = soup.Points[q], c = soup.Points[r];
        if (piece < soup.ResolvedCount && !others.Meets(Box.Around(a.Rounded, b.Rounded, c.Rounded))) return default;
        ExactPoint origin = Constructions.Centroid(a, b, c);
        int axis = rays.ClearestAxis;

        // A ray in the piece's own plane is moved aside along the next two axes, and the first that leaves the plane gives its side.
        Sign side = Sign.Zero;
        for (int i = 0; side == Sign.Zero; i++) side = Orientation.Along((axis + i) % 3, a, b, c);
        Windings found = side == Sign.Positive ? default : -pieces.StepOf(piece);
        foreach (int triangle in rays.Near(origin, axis, 1))
        {
            int crossing = rays.Crossing(triangle, origin, axis, 1);
            if (crossing != 0) found = crossing > 0 ? found + soup.Steps[triangle] : found - soup.Steps[triangle];
        }

        return found;
    }

    private Mesh Collect(int[] uses)
    {
        int count = 0, vertexCount = 0;
        int[] patchOf = patches.PatchOf;
        foreach (int patch in patchOf) count += patch >= 0 && uses[patch] != 0 ? 3 : 0;
        int[] corners = new int[count], numbers = new int[soup.Points.Count];
        for (int piece = 0, at = 0; piece < patchOf.Length; piece++)
        {
            int use = patchOf[piece] < 0 ? 0 : uses[patchOf[piece]];
            if (use == 0) continue;
            var (p, q, r) = pieces.CornersOf(piece);
            corners[at++] = Number(ref numbers[use > 0 ? p : r], ref vertexCount);
            corners[at++] = Number(ref numbers[q], ref vertexCount);
            corners[at++] = Number(ref numbers[use > 0 ? r : p], ref vertexCount);
        }

        var points = new ExactPoint[vertexCount];
        Work.InBatches(numbers.Length, 16384, (start, end) =>
        {
            for (int vertex = start; vertex < end; vertex++)
            {
                if (numbers[vertex] != 0) points[numbers[vertex] - 1] = soup.Points[vertex];
            }
        }, CancellationToken.None);
        return new Mesh(points, corners, null) { IsResolved = true };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Number(ref int number, ref int count) => (number == 0 ? number = ++count : number) - 1;
    }
}
