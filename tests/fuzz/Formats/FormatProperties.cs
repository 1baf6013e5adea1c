using System.Globalization;
using System.Numerics;
using System.Text;
using FsCheck;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Fuzz.Formats;

public sealed class FormatProperties
{
    private static readonly MeshWriter[] Writers =
    [
        new(MeshFormat.Off, Exact: true), new(MeshFormat.Obj, Exact: true), new(MeshFormat.Off), new(MeshFormat.Obj),
        new(MeshFormat.Ply), new(MeshFormat.Ply, Ascii: true), new(MeshFormat.Stl), new(MeshFormat.Stl, Ascii: true),
        new(MeshFormat.ThreeMf), new(MeshFormat.Gltf), new(MeshFormat.Glb),
    ];

    private static readonly Mesh Seed = Mesh.Concat(
        Shapes.Cube(-0.1, 2, 1e-7), new([ExactPoint.FromRationals(new(1, 3), 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [[0, 1, 2, 3]]));

    // Dialects that our writers never use.
    private static readonly byte[][] Dialects =
    [
        [.. "C4nOFF 3\n3 1 1\n0 0 0 1 1 1 1 1\n2 0 0 2/3 1 1 1 1\n0 1 0 1 1 1 1 1\n3 0 1 2 9\n0 1\n"u8],
        [.. "OFF BINARY\n"u8, 0, 0, 0, 1, 0, 0, 0, 1, .. new byte[19], 3, .. new byte[16]],
        [.. "g a \\\n b\nv 0 0 1.#INF\nv 1 0 0 1\nv 0 1 0\nf -1/1/1 2//1 \\\r\n 1\n"u8],
        [.. "ply\nformat ascii 1.0\nelement vertex 2\nproperty int x\nproperty int y\nproperty int z\nelement none 7\n"u8,
            .. "element tristrips 1\nproperty list int int vertex_indices\nproperty list char float uv\nend_header\n0 0 0\n1 1 1\n4 0 1 0 -1 1 0.5\n"u8],
        [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("solid a\nfacet\nouter loop\nvertex 0 0 0\nend loop\nend facet\nend solid\n")],
    ];

    private static readonly byte[][] Originals = [.. Writers.Select(writer => Bytes(writer, Seed)), .. Dialects];

    [SeededProperty(20_000)]
    public void A_damaged_file_is_read_or_refused_in_little_memory(DoNotSize<uint> pick, DoNotSize<ulong> first, DoNotSize<ulong>[] more)
    {
        List<byte> bytes = [.. Originals[pick.Item % Originals.Length]];
        foreach (var edit in more.Take((int)(pick.Item >> 8) % 3).Prepend(first)) Damage.Apply(bytes, edit.Item);
        MeshFormat? named = (pick.Item >> 16) % 8 is var format and < 7 ? (MeshFormat)format : null;
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            Mesh mesh = MeshRecognition.Read([.. bytes], named);
            Assert.True(mesh.Corners.All(mesh.HasVertex));
        }
        catch (InvalidInputException refusal)
        {
            Assert.Matches(@"^(line [1-9][0-9]*[:,] |offset [0-9]+: |at \$|in /|this |the file is empty)", refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    // OBJ has no counts and no closing word, so a cut in it cannot be seen.
    [Fact]
    public void A_cut_file_never_passes_for_one_with_fewer_faces()
    {
        foreach (MeshWriter writer in Writers.Where(writer => writer.Format != MeshFormat.Obj))
        {
            byte[] bytes = Bytes(writer, Seed);
            int corners = MeshRecognition.Read(bytes, writer.Format).Corners.Length;
            for (int length = 0; length < bytes.Length; length++)
            {
                Mesh? mesh = null;
                Exception? error = Record.Exception(() => mesh = MeshRecognition.Read(bytes[..length], writer.Format));
                Assert.True(error is InvalidInputException || mesh?.Corners.Length == corners, $"{writer}, cut to {length} bytes: {error}");
            }
        }
    }

    [SeededProperty(500)]
    public void Any_doubles_read_back_from_every_format_that_holds_doubles(DoNotSize<long> x, DoNotSize<long> y, double z)
    {
        ExactPoint point = new(BitConverter.Int64BitsToDouble(x.Item), BitConverter.Int64BitsToDouble(y.Item), z);
        Assert.All(
            Writers.Where(writer => !writer.RoundsToFloats && (point.IsFinite || writer.Format != MeshFormat.ThreeMf)),
            writer => Assert.Equal(point, RoundTrip(writer, point)));
    }

    [SeededProperty(500)]
    public void Exact_text_reads_back_to_the_same_point(DoNotSize<long> p, DoNotSize<ulong> q, DoNotSize<short> exponent, NormalFloat z)
    {
        Rational x = new Rational(p.Item, (BigInteger)q.Item + 1).ScaleB((exponent.Item % 1050) - 100);
        ExactPoint point = ExactPoint.FromRationals(x, ((BigInteger)p.Item * q.Item) + 1, Rational.FromDouble(z.Get));
        Assert.All(Writers.Where(writer => writer.Exact), writer => Assert.Equal(point, RoundTrip(writer, point)));
    }

    [SeededProperty(3000)]
    public void A_decimal_is_no_farther_from_its_double_than_from_either_neighbour(DoNotSize<long> high, DoNotSize<ulong> low, DoNotSize<ushort> shape)
    {
        BigInteger digits = (((BigInteger)high.Item << 64) + low.Item) >> (shape.Item % 120);
        int exponent = (shape.Item % 631) - 365;
        string token = string.Create(CultureInfo.InvariantCulture, $"{digits}e{exponent}");
        Assert.True(NumberTokens.TryParseDecimal(Encoding.ASCII.GetBytes(token), out double read));
        Rational value = exponent >= 0 ? digits * BigInteger.Pow(10, exponent) : new Rational(digits, BigInteger.Pow(10, -exponent));
        Assert.True(Error(read) <= Error(Math.BitIncrement(read)) && Error(read) <= Error(Math.BitDecrement(read)));

        Rational Error(double candidate) => Rational.Abs(Rational.FromDouble(candidate) - value);
    }

    private static byte[] Bytes(MeshWriter writer, Mesh mesh)
    {
        using var stream = new MemoryStream();
        writer.Write(stream, mesh);
        return stream.ToArray();
    }

    private static ExactPoint RoundTrip(MeshWriter writer, ExactPoint point) =>
        MeshRecognition.Read(Bytes(writer, Mesh.FromTriangles([point], [0, 0, 0])), writer.Format).Welded().Points.Single();
}
