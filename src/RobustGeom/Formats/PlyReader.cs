using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Reads the vertices, faces and triangle strips of a PLY file, and passes over every other element and property.</summary>
internal sealed class PlyReader
{
    private readonly PlyValues values;
    private readonly bool keepBadIndices;
    private readonly ExactPoint[] points;
    private readonly FaceList faces;

    private PlyReader(PlyHeader header, PlyValues values, ReadOptions options)
    {
        double least = 0;
        foreach (PlyElement element in header.Elements)
        {
            least += element.Count * element.Properties.Sum(property => (double)values.LeastSize(property.LengthType ?? property.Type));
            if (least > values.Remaining)
            {
                throw values.Error($"the header counts {element.Count} '{element.Name}' elements, which the file cannot hold; it may be cut short");
            }
        }

        (this.values, keepBadIndices) = (values, options.KeepBadIndices);
        if (CountOf("vertex") > ReadLimits.Current.Elements) throw values.Error(ReadLimits.Current.TooMany("vertices"));
        faces = new FaceList(CountOf("face"), values.Error);
        points = new ExactPoint[CountOf("vertex")];

        long CountOf(string name) => header.Elements.Where(element => element.Name == name).Sum(element => element.Count);
    }

    // X, Y and Z are also their axes.
    private enum Role { X, Y, Z, Face, Strips, None }

    public static Mesh Read(ArraySegment<byte> text, ReadOptions options)
    {
        var scanner = new TextScanner(text, options.Cancellation);
        var header = PlyHeader.Read(scanner);
        CheckRoles(header, scanner);
        if (header.Encoding == PlyEncoding.Ascii) return scanner.ReadByLinesOrFreely(() => ReadBody(new PlyValues.Text(scanner)));

        // The data may itself start with a line feed, so the header's last line is taken to end as its first one does.
        scanner.SkipLine();
        var data = new ByteScanner(text.Array!, scanner.Position, header.Encoding == PlyEncoding.BigEndian);
        bool endsWithBareReturn = text.AsSpan(text.AsSpan().IndexOfAny("\r\n"u8)) is [(byte)'\r', not (byte)'\n', ..];
        data.Take(Math.Min(data.Remaining, data.Rest.StartsWith("\r\n"u8) && !endsWithBareReturn ? 2 : 1));
        return ReadBody(new PlyValues.Binary(data, options.Cancellation));

        Mesh ReadBody(PlyValues values) => new PlyReader(header, values, options).ReadElements(header);
    }

    private static Role RoleOf(PlyElement element, PlyProperty property) => (element.Name, property.Name, property.LengthType) switch
    {
        ("vertex", "x", null) => Role.X,
        ("vertex", "y", null) => Role.Y,
        ("vertex", "z", null) => Role.Z,
        ("face", "vertex_indices" or "vertex_index", not null) => Role.Face,
        ("tristrips", "vertex_indices" or "vertex_index", not null) => Role.Strips,
        _ => Role.None,
    };

    private static void CheckRoles(PlyHeader header, TextScanner scanner)
    {
        if (header.Elements.Count(element => element.Name == "vertex") > 1) throw scanner.Error("the header has more than one 'vertex' element");
        foreach (PlyElement element in header.Elements.Where(element => element.Count > 0))
        {
            Role[] roles = [.. element.Properties.Select(property => RoleOf(element, property)).Where(role => role != Role.None).Order()];
            if (element.Name == "vertex" && roles is not [Role.X, Role.Y, Role.Z])
            {
                throw scanner.Error("the 'vertex' element needs the properties x, y and z, once each");
            }

            if (element.Name is "face" or "tristrips" && roles.Length != 1)
            {
                throw scanner.Error($"the '{element.Name}' element needs one list named vertex_indices");
            }
        }
    }

    private Mesh ReadElements(PlyHeader header)
    {
        Span<double> position = stackalloc double[3];
        foreach (PlyElement element in header.Elements.Where(element => element.Properties.Count > 0))
        {
            (PlyProperty Property, Role Role)[] columns = [.. element.Properties.Select(property => (property, RoleOf(element, property)))];
            bool isVertex = element.Name == "vertex";
            for (int record = 0; record < element.Count; record++)
            {
                if (!values.BeginRecord())
                {
                    throw values.Error($"the file ends after {record} of its {element.Count} '{element.Name}' elements; it may be cut short");
                }

                foreach (var (property, role) in columns)
                {
                    if (property.LengthType is { } lengthType) ReadList(lengthType, property.Type, role);
                    else if (role == Role.None) values.ReadNumber(property.Type);
                    else position[(int)role] = values.ReadNumber(property.Type);
                }

                values.EndRecord();
                if (isVertex) points[record] = new(position[0], position[1], position[2]);
            }
        }

        return values.IsFinished() ? faces.ToMesh(points) : throw values.Error("there is more data after the elements that the header counts");
    }

    private void ReadList(PlyType lengthType, PlyType type, Role role)
    {
        long length = values.ReadInteger(lengthType, "the length of a list");
        if (length < 0) throw values.Error($"a list has the negative length {length}");
        if (role == Role.Strips)
        {
            ReadStrips(length, type);
        }
        else if (role == Role.Face)
        {
            for (; length > 0; length--) faces.Add(InRange(values.ReadInteger(type, "a vertex index")));
            faces.EndFace();
        }
        else
        {
            for (; length > 0; length--) values.ReadNumber(type);
        }
    }

    // An index of -1 starts a new strip. A repeated index only turns a strip round, and makes no face.
    private void ReadStrips(long length, PlyType type)
    {
        for (long a = 0, b = 0, run = 0; length > 0; length--)
        {
            long c = values.ReadInteger(type, "a vertex index");
            run = c == -1 ? 0 : run + 1;
            if (run > 0) InRange(c);
            if (run >= 3 && a != b && b != c && c != a)
            {
                faces.Add(run % 2 == 1 ? a : b);
                faces.Add(run % 2 == 1 ? b : a);
                faces.Add(c);
                faces.EndFace();
            }

            (a, b) = (b, c);
        }
    }

    private long InRange(long index) =>
        (index >= 0 && index < points.Length) || keepBadIndices ? index : throw values.Error(FaceList.OutOfRange(index, points.Length, 0));
}
