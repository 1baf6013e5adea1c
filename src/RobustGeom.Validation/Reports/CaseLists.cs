using System.Text;

namespace RobustGeom.Validation.Reports;

/// <summary>
/// The failing cases of each finding, a line each, in a file each. A list is only ever added to, and whatever lies beyond its
/// known length is ignored and overwritten, so a write that was cut short does no harm.
/// </summary>
internal sealed class CaseLists(string folder)
{
    private const int MostBuffered = 1 << 20;

    private readonly Dictionary<string, StringBuilder> unwritten = [];
    private int buffered;

    /// <summary>For each list, the bytes that count.</summary>
    public Dictionary<string, long> Lengths { get; } = [];

    /// <summary>Whether the files hold all that <see cref="Lengths"/> says.</summary>
    public bool AreWhole => Lengths.All(pair => new FileInfo(PathOf(pair.Key)) is { Exists: true } file && file.Length >= pair.Value);

    public void Add(string list, string line)
    {
        if (!unwritten.TryGetValue(list, out var lines)) unwritten[list] = lines = new();
        lines.Append(line).Append('\n');
        if ((buffered += line.Length) > MostBuffered) Flush();
    }

    public void Flush()
    {
        foreach (var (list, lines) in unwritten)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(lines.ToString());
            long length = Lengths.GetValueOrDefault(list);
            using (var file = File.OpenHandle(PathOf(list), FileMode.OpenOrCreate, FileAccess.Write)) RandomAccess.Write(file, bytes, length);
            Lengths[list] = length + bytes.Length;
            unwritten.Remove(list);
        }

        buffered = 0;
    }

    public IEnumerable<string> Read(string list)
    {
        Flush();
        long left = Lengths.GetValueOrDefault(list);
        if (left == 0) yield break;
        foreach (string line in File.ReadLines(PathOf(list)))
        {
            yield return line;
            if ((left -= Encoding.UTF8.GetByteCount(line) + 1) <= 0) yield break;
        }
    }

    private string PathOf(string list) => Path.Combine(folder, list + ".jsonl");
}
