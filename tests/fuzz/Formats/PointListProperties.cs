using System.Globalization;
using System.Text;
using FsCheck;
using RobustGeom.Formats.PointLists;

namespace RobustGeom.Tests.Fuzz.Formats;

public sealed class PointListProperties
{
    private static readonly string[] Tables =
    [
        "1.5 2 -3\n4 1/4 6\n", "Title 2024\r\n2\r\n(1, 2),\r\n(3, 4)\r\n", "sep=;\nid;x (m);y (m)\n\"a;\"\"b\";1,5;2\nc;1,250;4;\n", "//X\tY\tZ\tR\n1\t2\t3\t4 # a\n", "x\n1\n2\n",
    ];

    [SeededProperty(2000)]
    public void A_damaged_table_is_read_or_refused_in_little_memory(DoNotSize<uint> pick, DoNotSize<ulong> first, DoNotSize<ulong>[] more)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(Tables[pick.Item % Tables.Length])];
        foreach (var edit in more.Take((int)(pick.Item >> 8) % 3).Prepend(first)) Damage.Apply(bytes, edit.Item);
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            Assert.True(Read([.. bytes]).IsFinite);
        }
        catch (InvalidInputException refusal)
        {
            Assert.Matches("^(line [1-9][0-9]*: |the file is empty)", refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    [SeededProperty(1000)]
    public void A_table_in_any_dialect_gives_its_numbers(DoNotSize<int> seed)
    {
        Random random = new(seed.Item);
        int dimension = random.Next(2, 4);
        string separator = Pick(" ", "\t", ",", ", ", ";", "; ", "|"), newline = Pick("\n", "\r\n", "\r", "\n\n");
        string quote = Pick("", "", "\""), point = separator[0] == ',' && quote == "" ? "." : Pick(".", ",");
        double[][] rows = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Enumerable.Range(0, dimension).Select(_ => random.Next(-9999, 9999) / Pick(1.0, 100, 1e7)).ToArray())];
        bool hasLabels = random.Next(3) == 0;
        IEnumerable<string> lines =
        [
            Pick("", "Survey", "# 1 2 3", "Made on 3 May 2021, by unit 7"),
            hasLabels || random.Next(2) == 0 ? Line("id", "XYZ"[..dimension].Select(axis => $"{axis}")) : "",
            .. rows.Select(row => Line(Pick("7", "P1"), row.Select(value => value.ToString(CultureInfo.InvariantCulture).Replace(".", point)))),
        ];
        string text = string.Join(newline, lines);
        PointList read = Read(Encoding.UTF8.GetBytes(text));
        Assert.Equal(rows, Enumerable.Range(0, read.Count).Select(i => Enumerable.Range(0, read.Dimension).Select(axis => read[i, axis].Nearest).ToArray()));

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Line(string label, IEnumerable<string> fields) => string.Join(separator, (hasLabels ? fields.Prepend(label) : fields).Select(field => quote + field + quote));
    }

    private static PointList Read(byte[] bytes) => new PointListReader(bytes, default).Read().Points;
}
