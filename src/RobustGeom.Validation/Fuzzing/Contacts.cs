using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Measures exactly how the operands of a Boolean touch each other, or nearly do.</summary>
internal sealed class Contacts
{
    /// <summary>Near means within 2^-16 of the operands' size, which is the longest side of their box, rounded down to a power of two.</summary>
    public const int NearBits = 16;

    private const ContactKinds Planar = ContactKinds.VertexVertex | ContactKinds.VertexEdge | ContactKinds.Collinear;
    private const ContactKinds Solid = Planar | ContactKinds.VertexFace | ContactKinds.EdgeEdge | ContactKinds.EdgeInFace | ContactKinds.Coplanar;

    // The filter works on points scaled by 2^-power, whose differences are under 2. It passes on whatever it is not sure of.
    private const double FilterReach = 2.0 / (1 << NearBits);

    private readonly int power;
    private readonly double filterError, margin;
    private readonly bool isSolid;
    private ContactKinds found;

    private Contacts(Operand[] operands)
    {
        Box box = Box.OfPoints([.. operands.SelectMany(operand => operand.Points)]);
        double size = SizeOf(box), largest = Math.Max(((Vec3)box.Min).LargestMagnitude, ((Vec3)box.Max).LargestMagnitude);
        power = Math.ILogB(Math.Clamp(size, double.Epsilon, double.MaxValue));
        double ulp = Math.ScaleB(largest, -52) + double.Epsilon;
        (filterError, margin, isSolid) = (Math.ScaleB(ulp, 12 - power), Math.ScaleB(FilterReach, power) + (2 * ulp), operands[0].Dimension == 3);
    }

    /// <summary>The kinds that occur between any two different operands. A problem that is no Boolean has none.</summary>
    public static ContactKinds Of(Problem problem)
    {
        Operand[] operands = [.. Operand.Of(problem).Where(operand => operand.Points.Length > 0)];
        if (operands.Length < 2) return ContactKinds.None;
        Contacts contacts = new(operands);
        for (int second = 1; second < operands.Length; second++)
        {
            for (int first = 0; first < second; first++) contacts.Add(operands[first], operands[second]);
        }

        return contacts.found;
    }

    /// <summary>Whether two shapes have one kind of contact, which is quicker to tell than all that they have.</summary>
    public static bool Has(Operand first, Operand second, ContactKinds kind)
    {
        Contacts contacts = new([first, second]) { found = ~kind };
        contacts.Add(first, second);
        return contacts.HasAll(kind);
    }

    /// <summary>The contacts, without their near misses, of solids or of planar shapes.</summary>
    public static IEnumerable<ContactKinds> Exact(int dimension) => Each(dimension == 3 ? Solid : Planar);

    /// <summary>The kinds that cases of an operation can have.</summary>
    public static ContactKinds PossibleIn(string operation) => ProblemKind.Of(operation) switch
    {
        SolidBooleans => Solid | Near(Solid),
        PlanarBooleans => Planar | Near(Planar),
        _ => ContactKinds.None,
    };

    /// <summary>The members of a set, one by one. <see cref="WireNames"/> spells them.</summary>
    public static IEnumerable<ContactKinds> Each(ContactKinds set) => Enum.GetValues<ContactKinds>().Where(one => (set & one) != 0);

    /// <summary>The near misses of some contacts.</summary>
    public static ContactKinds Near(ContactKinds contacts) => (ContactKinds)((int)contacts * (int)ContactKinds.NearVertexVertex);

    public static double SizeOf(Box box) => ((Vec3)box.Max - box.Min).LargestMagnitude;

    private bool HasAll(ContactKinds kinds) => (found & kinds) == kinds;

    private void Add(Operand first, Operand second)
    {
        if (first.Points.Length < second.Points.Length) (first, second) = (second, first);
        Side many = new(first, power), few = new(second, power);
        BoxTree tree = new(few.Cells.Count, cell => few.BoxOf(few.Cells[cell]));
        List<int> close = [];
        foreach (Cell cell in many.Cells)
        {
            close.Clear();
            tree.Search(many.BoxOf(cell).Grown(margin), close);
            foreach (int index in close)
            {
                Cell other = few.Cells[index];
                if (cell.Dimension <= other.Dimension) Add(many, cell, few, other);
                if (cell.Dimension > other.Dimension || (cell.Dimension == other.Dimension && cell.Dimension > 0)) Add(few, other, many, cell);
                if (isSolid && cell.Dimension == 1 && other.Dimension == 1) AddCrossing(many, cell, few, other);
            }
        }
    }

    private void Add(Side guests, Cell guest, Side hosts, Cell host)
    {
        var kind = (guest.Dimension, host.Dimension) switch
        {
            (0, 0) => ContactKinds.VertexVertex,
            (0, 1) => ContactKinds.VertexEdge,
            (0, 2) => ContactKinds.VertexFace,
            (1, 1) => ContactKinds.Collinear,
            (1, 2) => ContactKinds.EdgeInFace,
            _ => ContactKinds.Coplanar,
        };
        if (HasAll(kind | Near(kind))) return;
        Vec3 origin = hosts.Scaled[host.A], along = hosts.Scaled[host.B] - origin;
        Vec3 normal = along.Cross(hosts.Scaled[host.C] - origin);
        for (int corner = 0; corner <= guest.Dimension && host.Dimension > 0; corner++)
        {
            Vec3 offset = guests.Scaled[guest[corner]] - origin;
            if (host.Dimension == 1 ? IsFar(along.Cross(offset).Length, along) : IsFar(normal.Dot(offset), normal)) return;
        }

        Decide(kind, guests, guest, hosts, host);
    }

    private void AddCrossing(Side first, Cell a, Side second, Cell b)
    {
        if (HasAll(ContactKinds.EdgeEdge | ContactKinds.NearEdgeEdge)) return;
        Vec3 normal = (first.Scaled[a.B] - first.Scaled[a.A]).Cross(second.Scaled[b.B] - second.Scaled[b.A]);
        if (!IsFar(normal.Dot(first.Scaled[a.A] - second.Scaled[b.A]), normal)) Decide(ContactKinds.EdgeEdge, first, a, second, b);
    }

    // Each coordinate is off by an ulp at most, which moves a product of three differences by under 2^9 ulps.
    private bool IsFar(double distanceTimesLength, Vec3 vector) => Math.Abs(distanceTimesLength) > (FilterReach * vector.Length) + filterError;

    private void Decide(ContactKinds kind, Side guests, Cell guest, Side hosts, Cell host)
    {
        using var scope = Scratch.Open();
        ExactPoint[] g = guests.Points, h = hosts.Points;
        Span<DyadicVector> corners = [default, default, default, default, default, default];
        ReadOnlySpan<ExactPoint> all = [g[guest.A], g[guest.B], g[guest.C], h[host.A], h[host.B], h[host.C]];
        Dyadic reach = Dyadic.One.ScaleB(power - NearBits);
        for (int at = 0; at < 6; at++)
        {
            if (IsUsed(at)) corners[at] = all[at].Numerators;
        }

        // Multiplying everything by each denominator in turn leaves no fraction.
        for (int at = 0; at < 6; at++)
        {
            if (!IsUsed(at) || all[at].IsDouble) continue;
            reach *= all[at].Weight;
            for (int other = 0; other < 6; other++) corners[other] = other == at ? corners[other] : corners[other] * all[at].Weight;
        }

        Gaps gaps = new(reach * reach, wantsContact: !HasAll(kind), wantsMiss: !HasAll(Near(kind)));
        Gap gap = kind == ContactKinds.EdgeEdge
            ? gaps.Across(corners[0], corners[1], corners[3], corners[4])
            : gaps.Onto(corners[..(guest.Dimension + 1)], corners.Slice(3, host.Dimension + 1));
        found |= gap == Gap.Closed ? kind : gap == Gap.Narrow ? Near(kind) : ContactKinds.None;

        bool IsUsed(int at) => at < 3 ? at <= guest.Dimension : at - 3 <= host.Dimension;
    }

    private sealed class Side(Operand operand, int power)
    {
        public ExactPoint[] Points { get; } = operand.Points;

        public List<Cell> Cells { get; } = Cell.AllOf(operand);

        public Vec3[] Scaled { get; } = Array.ConvertAll(
            operand.Points, p => new Vec3(Math.ScaleB(p.Nearest.X, -power), Math.ScaleB(p.Nearest.Y, -power), Math.ScaleB(p.Nearest.Z, -power)));

        public Box BoxOf(Cell cell) => Box.Around(Points[cell.A].Nearest, Points[cell.B].Nearest, Points[cell.C].Nearest);
    }
}
