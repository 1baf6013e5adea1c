using System.Text;

namespace RobustGeom.Formats;

/// <summary>A stretch of a long text, decoded as <see cref="TextDecoding"/> does, that moves through its stream.</summary>
internal sealed class TextWindow
{
    private const int LongestKept = 1 << 28;

    private readonly Stream stream;
    private readonly int blockLength;
    private readonly Decoder? decoder;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();

    /// <param name="stream">It need not be able to seek.</param>
    /// <param name="blockLength">By default small enough that each window is short-lived garbage.</param>
    public TextWindow(Stream stream, int blockLength = 1 << 16)
    {
        (this.stream, this.blockLength) = (stream, blockLength);
        ReadOnlySpan<byte> first = ReadBlock(Math.Max(blockLength, TextDecoding.SampleLength));
        var (wide, mark) = TextDecoding.EncodingOf(first);
        decoder = wide?.GetDecoder();
        Text = [.. Narrowed(first[mark..])];
    }

    /// <summary>What has been read and not yet passed. Advancing makes a new array, and leaves this one as it is.</summary>
    public byte[] Text { get; private set; }

    /// <summary>Passes some of the text and reads on. False if there was no more to read.</summary>
    public bool Advance(int passed)
    {
        ReadOnlySpan<byte> kept = Text.AsSpan(passed);
        if (kept.Length > LongestKept) throw new InvalidInputException($"one line or value is longer than the limit of {ReadLimits.Size(LongestKept)}");

        // The text doubles, so that something longer than a block is not scanned again for every block.
        ReadOnlySpan<byte> block = ReadBlock(Math.Max(blockLength, kept.Length));
        Text = [.. kept, .. Narrowed(block)];
        return !block.IsEmpty;
    }

    private ReadOnlySpan<byte> ReadBlock(int length)
    {
        byte[] block = GC.AllocateUninitializedArray<byte>(length);
        return block.AsSpan(0, stream.ReadAtLeast(block, length, throwOnEndOfStream: false));
    }

    private ReadOnlySpan<byte> Narrowed(ReadOnlySpan<byte> bytes)
    {
        if (decoder is null) return bytes;
        Span<char> characters = new char[decoder.GetCharCount(bytes, flush: false)];
        characters = characters[..decoder.GetChars(bytes, characters, flush: false)];
        byte[] narrow = new byte[encoder.GetByteCount(characters, flush: false)];
        return narrow.AsSpan(0, encoder.GetBytes(characters, narrow, flush: false));
    }
}
