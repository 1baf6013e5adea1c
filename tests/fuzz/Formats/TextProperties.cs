using System.Globalization;
using System.Text;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Nef.Expressions;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Suites;

namespace RobustGeom.Tests.Fuzz.Formats;

/// <summary>Expressions, JTS files, and the quick routes through text.</summary>
public sealed class TextProperties
{
    private const string Facet = "facet normal 0 0 1\n outer loop\n  vertex 0 0 0\n  vertex 1.5 \\\n 0 0 # é\n\n  vertex 0.1 0.75 2e0\n end\nloop\nendfacet\n";

    private static readonly string[] Expressions =
    [
        "difference(2*x - y >= 1/3, boundary(x < 0))",
        "xor(closure(-(x - -y)/2/3 > -1.5e1), file(\"a.wkt\"), complement(2x = 1 / 7))",
    ];

    private static readonly byte[] Jts = """
        <?xml version="1.0"?><run><case><desc>d</desc><a>POLYGON((0 0,2 0,2 2,0 0))</a><b>010100000000000000000000000000000000000000</b>
        <test><op name="unionNG" arg1="A" arg2="B">POLYGON EMPTY</op></test><test><op name="isValid" arg1="a">true</op></test></case></run>
        """u8.ToArray();

    [SeededProperty(2000)]
    public void A_damaged_expression_is_evaluated_or_refused_at_a_column(Seed seed)
    {
        Dice dice = seed.Dice();
        string text = Encoding.Latin1.GetString(Damage.Of(Encoding.ASCII.GetBytes(dice.Pick(Expressions)), dice));
        Damage.AssertReadOrRefused(() => new NefExpression(text, _ => Wkt.Parse("POLYGON ((0 0, 1 0, 0 1, 0 0))")).Evaluate(), "^column [1-9][0-9]* of");
    }

    [SeededProperty(300)]
    public void A_damaged_JTS_file_is_read_or_refused(Seed seed)
    {
        using TemporaryFolder folder = new();
        File.WriteAllBytes(folder.PathOf("a.xml"), Damage.Of(Jts, seed.Dice()));
        Damage.AssertReadOrRefused(() => _ = JtsFile.Cases(folder.PathOf("a.xml"), "a").Count(), "a.xml: (line [0-9]+|not valid XML|this is no|the file is empty)");
    }

    [SeededProperty(1000)]
    public void Streamed_STL_gives_the_mesh_or_the_cause_that_the_whole_text_does(Seed seed)
    {
        Dice dice = seed.Dice();
        string text = $"solid a\n{string.Concat(Enumerable.Range(0, 14).Select(at => Facet.Replace("0.1", $"{at}")))}endsolid\n";
        if (dice.OneIn(2)) text = Encoding.Latin1.GetString(Damage.Of(Encoding.Latin1.GetBytes(text + text), dice));
        if (dice.OneIn(8)) text = text[..dice.Below(text.Length)] + new string('\n', dice.Below(2000));
        Encoding encoding = dice.Pick(Encoding.Latin1, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings(dice.Pick("\n", "\r\n", "\r")))];
        Assert.Equal(
            Outcome(() => StlReader.ReadText(TextDecoding.Decode(bytes), default)),
            Outcome(() => StlReader.ReadText(new TextScanner(new TextWindow(new MemoryStream(bytes), dice.Between(1, 300)), default))));

        static string Outcome(Func<Mesh> read)
        {
            try
            {
                Mesh mesh = read();
                return $"{string.Join(' ', mesh.Points)} {string.Join(' ', mesh.Corners)} {mesh.FaceCount}";
            }
            catch (InvalidInputException refusal)
            {
                return refusal.Message;
            }
        }
    }

    [SeededProperty(500)]
    public void A_short_decimal_is_what_the_framework_makes_of_it(Seed seed)
    {
        Dice dice = seed.Dice();
        for (int round = 0; round < 100; round++)
        {
            string token = dice.Pick("", "-", "+") + Digits(16) + dice.Pick("", ".", ".", ".", "..", ",") + Digits(9)
                + (dice.OneIn(2) ? "" : dice.Pick("e", "E") + dice.Pick("", "-", "+", "+0") + dice.Pick("", $"{dice.Below(30)}", $"{dice.Below(30)}"));
            if (!ShortDecimal.TryParse(Encoding.ASCII.GetBytes(token), out double value)) continue;
            Assert.Equal(BitConverter.DoubleToInt64Bits(double.Parse(token, NumberStyles.Float, CultureInfo.InvariantCulture)), BitConverter.DoubleToInt64Bits(value));
        }

        Assert.True(ShortDecimal.TryParse("-1.234567e+001"u8, out _));

        string Digits(int most) => string.Concat(Enumerable.Range(0, dice.Below(most + 1)).Select(_ => dice.Below(10)));
    }
}
