using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Support;

namespace RobustGeom.Booleans;

/// <summary>
/// Triangles that cover the soup and meet only in whole edges and vertices. The soup's own keep their numbers,
/// with a zero step where they were cut up, and the cut pieces follow.
/// </summary>
internal sealed class Pieces
{
    private readonly Soup soup;
    private readonly int[] sheetOf;

    // Of the cut pieces alone.
    private readonly int[] corners;
    private readonly Windings[] steps;

    public Pieces(Soup soup, Cuts cuts, CancellationToken cancellation)
    {
        (this.soup, sheetOf) = (soup, cuts.SheetOf);
        SheetCutter[] batches = Work.Gather(cuts.Members.Count, 256, (start, end) =>
        {
            var cutter = new SheetCutter(soup, cuts);
            for (int sheet = start; sheet < end; sheet++) cutter.Cut(sheet);
            return cutter;
        }, cancellation);

        int count = 0, at = 0;
        foreach (SheetCutter batch in batches) count += batch.Steps.Count;
        (corners, steps) = (new int[3 * count], new Windings[count]);
        foreach (SheetCutter batch in batches)
        {
            int[] crossings = new int[batch.Crossings.Count];
            for (int i = 0; i < crossings.Length; i++) crossings[i] = soup.Points.Add(batch.Crossings[i]);
            ReadOnlySpan<int> made = CollectionsMarshal.AsSpan(batch.CornerList);
            for (int i = 0; i < made.Length; i++) corners[(3 * at) + i] = made[i] < 0 ? crossings[~made[i]] : made[i];
            batch.Steps.CopyTo(steps, at);
            at += batch.Steps.Count;
        }
    }

    public int Count => soup.Count + steps.Length;

    /// <summary>The vertex where a halfedge starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Origin(int h) => h < soup.CornerList.Length ? soup.CornerList[h] : corners[h - soup.CornerList.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Corners CornersOf(int piece) => piece < soup.Count ? Corners.Of(soup.CornerList, piece) : Corners.Of(corners, piece - soup.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Windings StepOf(int piece) => piece >= soup.Count ? steps[piece - soup.Count] : sheetOf[piece] < 0 ? soup.Steps[piece] : default;
}
