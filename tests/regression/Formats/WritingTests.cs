using System.Globalization;
using System.Numerics;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using static RobustGeom.Tests.Regression.Formats.Samples;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class WritingTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public static TheoryData<string, bool> Encodings => new()
    {
        { "é è.off", false }, { "a.OBJ", false }, { "a.ply", false }, { "a.ply", true }, { "a.stl", false }, { "a.stl", true },
        { "a.3mf", false }, { "a.gltf", false }, { "a.glb", false },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Encodings))]
    public void An_empty_mesh_reads_back(string name, bool ascii) => AssertSame(Mesh.Empty, RoundTrip(name, Mesh.Empty, ascii: ascii));

    [Theory]
    [MemberData(nameof(Encodings))]
    public void A_mesh_reads_back_in_a_locale_with_other_signs(string name, bool ascii)
    {
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "\u2212");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(new Rational(27, 8), RoundTrip(name, Shapes.Cube(-0.25, -1e6, 3, 1.5), ascii: ascii).SignedVolume());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("a.off")]
    [InlineData("a.obj")]
    [InlineData("a.ply")]
    public void A_polygon_of_many_corners_stays_one_face(string name)
    {
        Mesh polygon = new(Enumerable.Range(0, 300).Select(i => new ExactPoint(i, i * i, 0.1)), [Enumerable.Range(0, 300), [0, 1, 2]]);
        AssertSame(polygon, RoundTrip(name, polygon));
    }

    [Theory]
    [InlineData("a.3mf", 0.1, LengthUnit.Foot)]
    [InlineData("a.gltf", (double)0.1f, LengthUnit.Meter)]
    [InlineData("a.glb", (double)0.1f, LengthUnit.Meter)]
    public void A_scene_format_keeps_the_indices_and_names_its_unit(string name, double stored, LengthUnit unit)
    {
        MeshFile.Write(folder.PathOf(name), Shapes.Cube(side: 0.1), unit: LengthUnit.Foot);
        MeshDocument read = MeshFile.ReadDocument(folder.PathOf(name));
        AssertSame(Shapes.Cube(side: stored), read.Mesh);
        Assert.Equal(unit, read.Unit);
    }

    [Fact]
    public void Exact_text_marks_every_number_that_is_no_double_as_a_fraction()
    {
        Mesh mesh = new([ExactPoint.FromRationals(new(-1, 3), Rational.FromDouble(0.1), 9007199254740993)], []);
        AssertSame(mesh, RoundTrip("a.off", mesh, exact: true));
        Assert.Equal("OFF\n1 0 0\n-1/3 0.1 9007199254740993/1\n", File.ReadAllText(folder.PathOf("a.off")));
        Assert.Equal(new ExactPoint(-1.0 / 3, 0.1, 9007199254740992), RoundTrip("a.off", mesh).Points[0]);
    }

    [Fact]
    public void Binary_stl_rounds_a_rational_once()
    {
        // Each lies a hair from the midpoint of two floats, on the side that a tie would not go to.
        Rational half = new(1, 1 << 24), hair = new(1, 3 * (BigInteger.One << 80));
        ExactPoint point = ExactPoint.FromRationals(1 + half + hair, 1 + (3 * half) - hair, -1 - half - hair);
        double next = MathF.BitIncrement(1);
        Assert.Equal(new ExactPoint(next, next, -next), RoundTrip("a.stl", Mesh.FromTriangles([point], [0, 0, 0])).Points[0]);
    }

    [Fact]
    public void Stl_carries_outward_unit_normals_at_any_scale()
    {
        RoundTrip("a.stl", Mesh.FromTriangles([new(0, 0, 0), new(0, 1e300, 0), new(1e-300, 0, 0)], [0, 1, 2, 0, 0, 1]), ascii: true);
        Assert.Equal(["facet normal 0 0 -1", "facet normal 0 0 0"], File.ReadLines(folder.PathOf("a.stl")).Where(line => line.Contains("normal")));
    }

    [Theory]
    [InlineData("a.stl", true, 1, "cannot hold exact rationals")]
    [InlineData("a.ply", true, 1, "cannot hold exact rationals")]
    [InlineData("a.stl", false, 1e39, "too large for the format")]
    [InlineData("a.glb", false, 1e39, "too large for the format")]
    [InlineData("a.3mf", true, 1, "cannot hold exact rationals")]
    [InlineData("a.3mf", false, double.NaN, "not finite")]
    [InlineData("a.step", false, 1, "the extension must say which format")]
    [InlineData("absent/a.off", false, 1, "its folder does not exist")]
    public void What_cannot_be_written_is_refused_and_leaves_nothing(string name, bool exact, double side, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => MeshFile.Write(folder.PathOf(name), Shapes.Cube(side: side), exact)).Message);
        Assert.Empty(folder.Entries);
    }

    [Fact]
    public void Exact_text_that_could_not_be_read_back_is_not_written()
    {
        Assert.Contains("beyond the range of doubles", Refusal(BigInteger.One << 1024));
        Assert.Contains("more digits than the limit", Refusal(new(1, BigInteger.Pow(10, 100_000))));
        Assert.Empty(folder.Entries);

        string Refusal(Rational x) => Assert.Throws<InvalidInputException>(
            () => MeshFile.Write(folder.PathOf("a.off"), new Mesh([ExactPoint.FromRationals(x, 0, 0)], []), exact: true)).Message;
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_earlier_file()
    {
        string path = folder.Write("a.off", "earlier");
        Assert.Throws<InvalidInputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        }));
        Assert.Throws<OperationCanceledException>(() => MeshFile.Write(path, Pyramid, cancellation: new(canceled: true)));
        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Equal(["a.off"], folder.Entries);
    }

    [SkippableFact]
    public void Writing_keeps_a_link_and_the_permissions_of_its_target()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need privileges on Windows.");
        if (OperatingSystem.IsWindows()) return;
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = folder.Write("target.off", "earlier");
        File.SetUnixFileMode(target, Private);
        MeshFile.Write(File.CreateSymbolicLink(folder.PathOf("link.off"), target).FullName, Pyramid);
        AssertSame(Pyramid, MeshFile.Read(target));
        Assert.Equal(Private, File.GetUnixFileMode(target));
    }

    private Mesh RoundTrip(string name, Mesh mesh, bool exact = false, bool ascii = false)
    {
        MeshFile.Write(folder.PathOf(name), mesh, exact, ascii);
        return MeshFile.Read(folder.PathOf(name));
    }
}
