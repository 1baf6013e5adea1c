using System.Numerics;
using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Booleans;

/// <summary>
/// Where the soup's triangles meet, sorted by sheet. A sheet is a triangle that others touch, together with all the triangles
/// that touch or overlap it in its own plane, and theirs in turn. It is triangulated as one, so overlaps come out only once.
/// </summary>
internal sealed class Cuts
{
    public Cuts(Soup soup, List<Contact> contacts, CancellationToken cancellation)
    {
        SheetOf = NumberSheets(soup.Count, contacts, out int sheetCount);
        Members = new Buckets(SheetOf, sheetCount);
        Ends = Construct(soup, contacts, cancellation);
        int[] owners = new int[2 * contacts.Count];
        for (int i = 0; i < contacts.Count; i++)
        {
            Contact contact = contacts[i];
            (owners[2 * i], owners[(2 * i) + 1]) = contact.Kind == TriangleContact.Coplanar ? (-1, -1) : (SheetOf[contact.First], SheetOf[contact.Second]);
        }

        Segments = new Buckets(owners, sheetCount);
    }

    /// <summary>Each triangle's sheet, or -1 for one that stays whole.</summary>
    public int[] SheetOf { get; }

    /// <summary>Each sheet's triangles.</summary>
    public Buckets Members { get; }

    /// <summary>Each sheet's segments. Segment s runs between the points Ends[s] and Ends[s ^ 1], which may be the same.</summary>
    public Buckets Segments { get; }

    public int[] Ends { get; }

    private static int[] NumberSheets(int triangles, List<Contact> contacts, out int sheetCount)
    {
        var coplanar = new DisjointSets(triangles);
        bool[] isTouched = new bool[triangles];
        foreach (Contact contact in contacts)
        {
            isTouched[contact.First] = isTouched[contact.Second] = true;
            if (contact.Kind == TriangleContact.Coplanar) coplanar.Union(contact.First, contact.Second);
        }

        int count = 0;
        int[] sheets = coplanar.Number(first => isTouched[first] ? count++ : -1);
        sheetCount = count;
        return sheets;
    }

    /// <summary>Builds each named point once. Different names for one point, which degenerate input is full of, become one vertex.</summary>
    private static int[] Construct(Soup soup, List<Contact> contacts, CancellationToken cancellation)
    {
        int[] ends = new int[2 * contacts.Count];
        var crossings = new Crossing[ends.Length];
        int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)ends.Length + 1)];
        int count = 0;
        for (int i = 0; i < ends.Length; i++)
        {
            Contact contact = contacts[i / 2];
            NamedPoint name = i % 2 == 0 || contact.Kind == TriangleContact.Point ? contact.Start : contact.End;
            ends[i] = name.From;
            if (name.IsVertex) continue;
            var crossing = new Crossing(Math.Min(name.From, name.To), Math.Max(name.From, name.To), name.IsOfFirst ? contact.Second : contact.First);
            int at = crossing.GetHashCode() & (slots.Length - 1);
            while (slots[at] != 0 && !crossings[slots[at] - 1].Equals(crossing)) at = (at + 1) & (slots.Length - 1);
            if (slots[at] == 0) crossings[(slots[at] = ++count) - 1] = crossing;
            ends[i] = -slots[at];
        }

        var made = new ExactPoint[count];
        PointSet points = soup.Points;
        Work.InBatches(made.Length, 256, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                var (a, b, c) = Corners.Of(soup.CornerList, crossings[i].Triangle);
                made[i] = Constructions.LineAndPlane(points[crossings[i].From], points[crossings[i].To], points[a], points[b], points[c]);
            }
        }, cancellation);

        int[] vertices = new int[made.Length];
        for (int i = 0; i < made.Length; i++) vertices[i] = points.Add(made[i]);
        for (int i = 0; i < ends.Length; i++) ends[i] = ends[i] < 0 ? vertices[~ends[i]] : ends[i];
        return ends;
    }

    private readonly record struct Crossing(int From, int To, int Triangle)
    {
        private const ulong Spread = 0x9E3779B97F4A7C15;

        public bool Equals(Crossing other) => From == other.From && To == other.To && Triangle == other.Triangle;

        public override int GetHashCode() => (int)((((((((ulong)From << 32) + (uint)To) * Spread) >> 16) + (uint)Triangle) * Spread) >> 32);
    }
}
