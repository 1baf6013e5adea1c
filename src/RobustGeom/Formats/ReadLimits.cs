using System.Globalization;

namespace RobustGeom.Formats;

/// <summary>
/// How much a reader takes before it refuses. Every reader follows <see cref="Current"/>, as formatting follows the current culture:
/// <c>using (new ReadLimits { Elements = 200_000_000 }.Apply()) mesh = MeshFile.Read(path);</c>
/// </summary>
public sealed record ReadLimits
{
    // Three corners for each must fit in an array.
    internal const int MostElements = 700_000_000;

    // The readers recurse, and this many levels fit on any thread's stack.
    internal const int MostNesting = 500;

    internal const int MostDigits = 100_000_000, MostEngineLine = 2_000_000_000;

    private static readonly AsyncLocal<ReadLimits?> Applied = new();

    /// <summary>The limits that hold until others are applied. Ten million triangles pass in every format.</summary>
    public static ReadLimits Default { get; } = new();

    /// <summary>The limits of the calling code, and of the threads and tasks that it starts.</summary>
    public static ReadLimits Current => Applied.Value ?? Default;

    /// <summary>The size of a file, or of all that a pipe gives.</summary>
    public long FileBytes { get; init => field = InRange(value, long.MaxValue); } = 4L << 30;

    /// <summary>The size of what is unpacked from one archive.</summary>
    public long UnzippedBytes { get; init => field = InRange(value, long.MaxValue); } = 4L << 30;

    /// <summary>The vertices of a file, and likewise its triangles, after instances are expanded. A face of n corners counts as n - 2.</summary>
    public int Elements { get; init => field = (int)InRange(value, MostElements); } = 50_000_000;

    /// <summary>The depth of collections, components and scene nodes.</summary>
    public int Nesting { get; init => field = (int)InRange(value, MostNesting); } = 64;

    /// <summary>The digits of one rational, above and below the line together. Reducing it takes time quadratic in this.</summary>
    public int RationalDigits { get; init => field = (int)InRange(value, MostDigits); } = 100_000;

    /// <summary>
    /// The length of an engine's answer: one line of the protocol, or the file that a program writes.
    /// Null, the default, allows 32 MiB, or 64 times the request if that is more.
    /// </summary>
    public int? EngineLineBytes { get; init => field = value is int bytes ? (int)InRange(bytes, MostEngineLine) : null; }

    // The causes of refusals, to which a reader adds the place.
    internal string FileTooLarge => Passed($"the file is larger than the limit of {Size(FileBytes)}", "file-size");

    internal string UnzippedTooLarge => Passed($"the archive unpacks to more than the limit of {Size(UnzippedBytes)}", "unzipped-size");

    internal string TooDeep => Passed($"the nesting is deeper than the limit of {Nesting}", "nesting");

    internal string RationalTooLong => Passed($"a rational has more digits than the limit of {RationalDigits:N0}", "digits");

    /// <summary>Makes these the <see cref="Current"/> limits, until what is returned is disposed of.</summary>
    public IDisposable Apply()
    {
        Scope scope = new(Applied.Value);
        Applied.Value = this;
        return scope;
    }

    /// <summary>Undoes any lowering of the limits, which is meant for users' files, while our own output is read back.</summary>
    internal static IDisposable ForOwnFiles() => (Current with
    {
        FileBytes = Math.Max(Current.FileBytes, Default.FileBytes),
        Elements = Math.Max(Current.Elements, Default.Elements),
        Nesting = Math.Max(Current.Nesting, Default.Nesting),
        RationalDigits = Math.Max(Current.RationalDigits, Default.RationalDigits),
    }).Apply();

    /// <param name="purpose">Such as "for this input".</param>
    internal static string NoMemory(string purpose) =>
        $"there is not enough memory {purpose}; the heap may grow to {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MiB";

    /// <summary>The most bytes of an answer to a request of this length.</summary>
    internal int AnswerBytes(long request) => EngineLineBytes ?? (int)Math.Clamp(64 * request, 32 << 20, 1 << 30);

    /// <param name="what">A plural, such as "triangles".</param>
    internal string TooMany(string what) => Passed($"there are more {what} than the limit of {Elements:N0}", "elements");

    /// <summary>A size as the options take it: in the largest unit that divides it.</summary>
    internal static string Size(long bytes) =>
        bytes % (1 << 30) == 0 ? $"{bytes >> 30} GiB" : bytes % (1 << 20) == 0 ? $"{bytes >> 20} MiB" : bytes % (1 << 10) == 0 ? $"{bytes >> 10} KiB" : $"{bytes} bytes";

    private static string Passed(FormattableString cause, string option) => $"{cause.ToString(CultureInfo.InvariantCulture)}; --max-{option} raises it";

    private static long InRange(long value, long most)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }

    private sealed class Scope(ReadLimits? outer) : IDisposable
    {
        public void Dispose() => Applied.Value = outer;
    }
}
