using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Xml;

namespace RobustGeom.Formats.ThreeMf;

/// <summary>The XML parts of a zip archive, read in memory and within the limits. Names are compared as the Open Packaging Conventions ask.</summary>
internal sealed class Package : IDisposable
{
    // Meshes shrink some 5 to 20 times. A part that shrinks more than this may use only a small share of the limit.
    private const int SuspectRatio = 100, SuspectShare = 128;

    // The XML reader holds a whole tag, text or comment in memory.
    private const int LongestMarkup = 16 << 20;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, CheckCharacters = false };

    private readonly ZipArchive archive;
    private readonly ILookup<string, ZipArchiveEntry> entries;
    private readonly CancellationToken cancellation;
    private long unzipped;

    public Package(byte[] bytes, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        try
        {
            archive = new(new MemoryStream(bytes, writable: false));
            entries = archive.Entries.ToLookup(entry => PartName(entry.FullName), StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InvalidInputException($"this zip archive is broken or cut short: {error.Message}", error);
        }
    }

    /// <summary>A reference as a name from the root of the package, with no escapes and no dot segments.</summary>
    public static string PartName(string reference)
    {
        List<string> segments = [];
        foreach (string segment in Uri.UnescapeDataString(reference.Trim()).Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (segment == ".." && segments.Count > 0) segments.RemoveAt(segments.Count - 1);
            else if (segment != ".") segments.Add(segment);
        }

        return "/" + string.Join('/', segments);
    }

    public bool Has(string part) => entries.Contains(part);

    /// <summary>Shows each start tag of a part to <paramref name="visit"/>, and puts the part and line before any refusal.</summary>
    public void Read(string part, Action<XmlReader> visit)
    {
        int line = 0;
        try
        {
            using PartStream stream = new(Admit(part));

            // Only names can be other than ASCII, so bytes of a legacy code page may be replaced unread.
            using StreamReader text = new(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 14);
            using var xml = XmlReader.Create(text, Settings);
            ReadLimits limits = ReadLimits.Current;
            while (xml.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                (stream.SinceLastNode, line) = (0, ((IXmlLineInfo)xml).LineNumber);
                if (xml.NodeType != XmlNodeType.Element) continue;
                if (xml.Depth > limits.Nesting + ModelPart.Depth) throw new InvalidInputException(limits.TooDeep);
                visit(xml);
            }
        }
        catch (XmlException error)
        {
            string cause = error.Message.Contains("DTD", StringComparison.Ordinal) ? "3MF does not allow a DTD" : $"broken or cut XML: {error.Message}";
            throw Error(part, Math.Max(error.LineNumber, line), cause);
        }
        catch (InvalidInputException error)
        {
            throw Error(part, line, error.Message);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Error(part, 0, $"it cannot be unzipped: {error.Message}");
        }
    }

    public static InvalidInputException Error(string part, int line, string cause) => new($"in {part}{(line > 0 ? $", line {line}" : "")}: {cause}");

    public void Dispose() => archive.Dispose();

    private static bool IsDamage(Exception error) => error is InvalidDataException or IOException or NotSupportedException or ArgumentOutOfRangeException;

    private ZipArchiveEntry Admit(string part)
    {
        ReadLimits limits = ReadLimits.Current;
        if (entries[part].ToArray() is not [var entry])
        {
            throw new InvalidInputException(Has(part) ? "the archive has several parts of this name" : "the archive has no such part");
        }

        if (entry.IsEncrypted) throw new InvalidInputException("it is encrypted");
        if (entry.Length < 0 || entry.Length > limits.UnzippedBytes - unzipped) throw new InvalidInputException(limits.UnzippedTooLarge);
        if (entry.Length / SuspectRatio > entry.CompressedLength && unzipped + entry.Length > limits.UnzippedBytes / SuspectShare)
        {
            throw new InvalidInputException(
                $"{entry.CompressedLength} bytes unpack to {entry.Length}, as in a zip bomb; what shrinks over {SuspectRatio} times may take only "
                + $"1/{SuspectShare} of the limit of {ReadLimits.Size(limits.UnzippedBytes)}; --max-unzipped-size raises it");
        }

        unzipped += entry.Length;
        return entry;
    }

    /// <summary>Holds a part to its declared length and its checksum, without which a damaged digit would be read as another.</summary>
    private sealed class PartStream(ZipArchiveEntry entry) : Stream
    {
        private readonly Stream inner = entry.Open();
        private readonly Crc32 checksum = new();
        private long position;

        public int SinceLastNode { get; set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => entry.Length;

        public override long Position { get => position; set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = inner.Read(buffer, offset, count);
            checksum.Append(buffer.AsSpan(offset, read));
            (position, SinceLastNode) = (position + read, SinceLastNode + read);
            if (SinceLastNode > LongestMarkup) throw new InvalidInputException($"one tag or text is longer than {ReadLimits.Size(LongestMarkup)}");
            return position > Length || (read == 0 && count > 0 && checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                ? throw new InvalidDataException("its checksum is wrong, so the file is damaged")
                : read;
        }

        public override void Flush() => inner.Flush();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            if (disposing) inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
