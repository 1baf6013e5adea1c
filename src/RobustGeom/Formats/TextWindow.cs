using System.Text;

namespace RobustGeom.Formats;

/// <summary>A stretch of a long text, decoded as <see cref="TextDecoding"/> does, that moves through its stream.</summary>
internal sealed class TextWindow
{
    private readonly Stream stream;
    private readonly Decoder? decoder;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly byte[] block;
    private byte[] buffer = [];

    public TextWindow(Stream stream, int blockLength = 1 << 16)
    {
        (this.stream, block) = (stream, new byte[blockLength]);
        ReadOnlySpan<byte> first = ReadBlock();
        var (wide, mark) = TextDecoding.EncodingOf(first);
        decoder = wide?.GetDecoder();
        Append(first[mark..]);
    }

    /// <summary>What has been read and not yet passed. Advancing overwrites it.</summary>
    public ArraySegment<byte> Text { get; private set; } = ArraySegment<byte>.Empty;

    /// <summary>Passes some of the text and reads on. False if there was no more to read.</summary>
    public bool Advance(int passed)
    {
        Text = Text[passed..];
        int kept = Text.Count;

        // The text at least doubles, so that something longer than a block is not scanned again for every block.
        while (Text.Count <= 2L * kept && ReadBlock() is { IsEmpty: false } next) Append(next);
        return Text.Count > kept;
    }

    private ReadOnlySpan<byte> ReadBlock() => block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (decoder is not null) bytes = Narrowed(bytes, decoder);
        long length = (long)Text.Count + bytes.Length;
        if (length > 1 << 30) throw new InvalidInputException("one line or value is longer than the limit of 1 GiB");
        if (length > buffer.Length) buffer = GC.AllocateUninitializedArray<byte>((int)Math.Min(2 * length, 1 << 30));
        if (Text.Array != buffer || Text.Offset > 0) Text.CopyTo(buffer);
        bytes.CopyTo(buffer.AsSpan(Text.Count));
        Text = new(buffer, 0, (int)length);
    }

    private ReadOnlySpan<byte> Narrowed(ReadOnlySpan<byte> bytes, Decoder wide)
    {
        Span<char> characters = new char[wide.GetCharCount(bytes, flush: false)];
        characters = characters[..wide.GetChars(bytes, characters, flush: false)];
        byte[] narrow = new byte[encoder.GetByteCount(characters, flush: false)];
        return narrow.AsSpan(0, encoder.GetBytes(characters, narrow, flush: false));
    }
}
