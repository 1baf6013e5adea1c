using System.Runtime.InteropServices;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Overlay;

/// <summary>Cuts arcs wherever they meet, into arcs that share only ends. Copies merge, and those whose steps cancel go.</summary>
internal static class Noding
{
    public static Arcs Of(Arcs given, CancellationToken cancellation)
    {
        List<Meeting>? meetings = new MeetingFinder(given, given.NewTree(cancellation)).FindAll(cancellation);
        if (meetings is null) return new ArcSweep(given, cancellation).Noded();
        PointSet nodes = given.Nodes;
        nodes.Reserve(meetings.Count);
        int[] cutArcs = new int[2 * meetings.Count], cutNodes = new int[meetings.Count];
        for (int i = 0; i < cutNodes.Length; i++)
        {
            for (int ahead = i; i % 16 == 0 && ahead < Math.Min(i + 16, cutNodes.Length); ahead++) nodes.Expect(meetings[ahead].Point);
            (cutArcs[2 * i], cutArcs[(2 * i) + 1], cutNodes[i]) = (meetings[i].First, meetings[i].Second, nodes.Add(meetings[i].Point));
        }

        var cuts = new Buckets(cutArcs, given.Count);
        var pieces = new PieceTable(new Arcs(given.Path, nodes, given.Count + cutArcs.Length));
        List<int> along = [];
        Comparison<int> order = (a, b) => a == b ? 0 : ExactPoint.CompareXY(nodes[a], nodes[b]);
        for (int index = 0; index < given.Count; index++)
        {
            if (index % 4096 == 0) cancellation.ThrowIfCancellationRequested();
            along.Clear();
            foreach (int cut in cuts[index]) along.Add(cutNodes[cut / 2]);
            if (along.Count > 1) CollectionsMarshal.AsSpan(along).Sort(order);
            Arc rest = given[index];
            foreach (int node in along)
            {
                if (node == rest.Start || node == rest.End) continue;
                int before = 0, side = 1;
                while (before < rest.Bends && (side = ExactPoint.CompareXY(given.Path[rest.First + before], nodes[node])) < 0) before++;
                pieces.Add(rest with { End = node, Bends = before });
                int passed = side == 0 ? before + 1 : before;
                rest = rest with { Start = node, First = rest.First + passed, Bends = rest.Bends - passed };
            }

            pieces.Add(rest);
        }

        return pieces.WithoutCancelled();
    }

    /// <summary>Arcs that coincide were cut at all their bends, so only straight pieces can be copies.</summary>
    private sealed class PieceTable(Arcs pieces)
    {
        // The straight pieces that start at each node, by number plus one. Few nodes have more than two.
        private readonly int[] firstFrom = new int[pieces.Nodes.Count], secondFrom = new int[pieces.Nodes.Count];
        private readonly Dictionary<long, int> others = [];
        private bool hasMerged;

        public void Add(in Arc piece)
        {
            int unused = 0;
            ref int slot = ref piece.Bends > 0 ? ref unused : ref firstFrom[piece.Start];
            if (slot != 0 && pieces[slot - 1].End != piece.End) slot = ref secondFrom[piece.Start];
            if (slot != 0 && pieces[slot - 1].End != piece.End)
            {
                slot = ref CollectionsMarshal.GetValueRefOrAddDefault(others, ((long)piece.Start * firstFrom.Length) + piece.End, out _);
            }

            if (slot != 0)
            {
                (pieces[slot - 1], hasMerged) = (piece with { Step = pieces[slot - 1].Step + piece.Step }, true);
                return;
            }

            pieces.Add(piece);
            slot = pieces.Count;
        }

        public Arcs WithoutCancelled()
        {
            if (!hasMerged) return pieces;
            var kept = new Arcs(pieces.Path, pieces.Nodes, pieces.Count);
            for (int piece = 0; piece < pieces.Count; piece++)
            {
                if (!pieces[piece].Step.IsZero) kept.Add(pieces[piece]);
            }

            return kept;
        }
    }
}
