using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>Classifies the areas of two solids against each other, and assembles those that bound a result.</summary>
internal sealed class ShellMerger
{
    private readonly Incidences incidences;
    private readonly List<(Face Area, bool IsOfA, int Face)> areas;
    private readonly Face[] faces;
    private readonly DisjointSets patches;
    private readonly Label?[] labels;
    private readonly CancellationToken cancellation;

    /// <exception cref="InconsistencyException">The incidences contradict each other.</exception>
    public ShellMerger(StarEdgeSolid a, StarEdgeSolid b, double precision, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        incidences = new(a, b, precision, cancellation);
        areas = CrossSections.Subdivide(incidences, cancellation);
        faces = [.. areas.Select(area => area.Area)];
        (patches, labels) = (new(areas.Count), new Label?[areas.Count]);

        List<(int From, int To, List<EdgeUse> Uses)> shared = [];
        foreach (var ((from, to), uses) in Edge.UsesOf(faces))
        {
            if (IsOfA(uses[0]) != IsOfA(uses[^1])) shared.Add((from, to, uses));
            else uses.ForEach(use => patches.Union(uses[0].Face, use.Face));
        }

        foreach (var (from, to, uses) in shared) MergeRadially(incidences.Positions[from], incidences.Positions[to], uses);
    }

    private enum Label
    {
        Outside,
        Inside,
        OnFacingAlike,
        OnFacingAgainst,
    }

    public StarEdgeSolid Intersection() => Assemble(
        Enumerable.Range(0, areas.Count).Where(area => LabelOf(area) == Label.Inside || (LabelOf(area) == Label.OnFacingAlike && areas[area].IsOfA)).Select(area => faces[area]),
        incidences.A.Solid.IsUnbounded && incidences.B.Solid.IsUnbounded);

    /// <summary>Both differences, from one set of decisions. Uniting them afterwards would ask every question again at its hardest.</summary>
    public StarEdgeSolid Xor() => Assemble(
        Enumerable.Range(0, areas.Count).Where(area => LabelOf(area) <= Label.Inside).Select(area => LabelOf(area) == Label.Inside ? faces[area].Flipped : faces[area]),
        incidences.A.Solid.IsUnbounded != incidences.B.Solid.IsUnbounded);

    private StarEdgeSolid Assemble(IEnumerable<Face> kept, bool isUnbounded) => StarEdgeSolid.Of([.. kept], incidences.Positions, isUnbounded, cancellation);

    private bool IsOfA(EdgeUse use) => areas[use.Face].IsOfA;

    /// <summary>
    /// Merges the radial orders of both solids round an edge that they share. An area is inside the other solid when it stands between a
    /// volume-enclosing pair. One order labels the areas of both, so the result closes up along the edge.
    /// </summary>
    private void MergeRadially(Vec3 from, Vec3 to, List<EdgeUse> uses)
    {
        cancellation.ThrowIfCancellationRequested();
        double[] angles = Edge.Angles(uses, faces, to - from);
        int[] all = [.. Enumerable.Range(0, uses.Count)];
        var partners = new int?[uses.Count];
        foreach (int i in all.Where(i => IsOfA(uses[i])))
        {
            foreach (int j in all.Where(j => !IsOfA(uses[j]) && Math.Cos(angles[i] - angles[j]) > 0 && incidences.AreCoplanar(areas[uses[i].Face].Face, areas[uses[j].Face].Face)))
            {
                (partners[i], partners[j], angles[j]) = (j, i, angles[i]);
            }
        }

        foreach (int i in all)
        {
            int before = all.Where(j => IsOfA(uses[j]) != IsOfA(uses[i])).MaxBy(j => (angles[j] < angles[i], angles[j]));
            Label label = partners[i] is int partner
                ? uses[partner].IsForward == uses[i].IsForward ? Label.OnFacingAlike : Label.OnFacingAgainst
                : uses[before].IsForward ? Label.Outside : Label.Inside;
            if ((labels[patches.Find(uses[i].Face)] ??= label) != label) throw new InconsistencyException("an area lies on two sides of the other solid", from);
        }
    }

    /// <summary>A shell that shares no edge with the other solid is wholly inside it or outside, though it may touch it at points.</summary>
    private Label LabelOf(int area)
    {
        if (labels[patches.Find(area)] is { } known) return known;
        cancellation.ThrowIfCancellationRequested();
        var (from, to) = faces[area].DirectedEdges.Select(edge => (From: incidences.Positions[edge.From], To: incidences.Positions[edge.To])).MaxBy(edge => (edge.To - edge.From).Length);

        // At the golden section, where no model is likely to touch an edge.
        bool isInside = (areas[area].IsOfA ? incidences.B : incidences.A).Solid.Contains(from + ((to - from) * 0.381966011250105));
        return (labels[patches.Find(area)] = isInside ? Label.Inside : Label.Outside).Value;
    }
}
