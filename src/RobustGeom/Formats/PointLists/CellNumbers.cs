using System.Buffers;
using RobustGeom.Numbers;

namespace RobustGeom.Formats.PointLists;

/// <summary>Reads the numbers of one table, with decimal points or with decimal commas. Only the whole table shows what <c>1,250</c> means.</summary>
internal sealed class CellNumbers(TextScanner scanner)
{
    private const string Advice = "write numbers with a decimal point and no thousands separator";

    private static readonly SearchValues<byte> RationalBytes = SearchValues.Create("0123456789/"u8);

    private bool hasPoint, hasComma, hasSureComma;
    private (int Position, string Quoted)? doubtful;

    public bool HasDecimalCommas => hasComma;

    /// <summary>Whether a field is meant as a number, though it may yet be refused.</summary>
    public static bool IsNumber(ReadOnlySpan<byte> field) => NumberTokens.TryParseDecimal(field, out _)
        || (field.TrimStart("+-"u8) is [>= (byte)'0' and <= (byte)'9', .., >= (byte)'0' and <= (byte)'9']
            && (!field.TrimStart("+-"u8).ContainsAnyExcept(RationalBytes) ? field.Count((byte)'/') == 1 : IsWithComma(field, out _)));

    public (double Nearest, Rational? Exact) Read(ReadOnlySpan<byte> field)
    {
        (double Nearest, Rational? Exact) value = default;
        if (IsWithComma(field, out value.Nearest))
        {
            hasComma = true;
            if (field.TrimStart("+-"u8) is { Length: >= 5 and <= 7 } and [not (byte)'0', .., (byte)',', _, _, _] && !field.ContainsAny("eE"u8))
            {
                doubtful ??= (scanner.Position, TextDecoding.Quote(field));
            }
            else
            {
                hasSureComma = true;
            }
        }
        else
        {
            if (field is [(byte)'#', ..] or [(byte)'N' or (byte)'n', (byte)'/', ..]) throw scanner.Expected("a coordinate", field);
            if (field.Count((byte)',') == 1 && field.Contains((byte)'.'))
            {
                throw scanner.Error($"{TextDecoding.Quote(field)} has both a comma and a point; {Advice}");
            }

            value = scanner.ParseCoordinate(field);
            hasPoint |= field.Contains((byte)'.');
        }

        if (hasComma && hasPoint) throw scanner.Error($"with {TextDecoding.Quote(field)}, the file has both decimal commas and decimal points; {Advice}");
        return double.IsFinite(value.Nearest) ? value : throw scanner.Error($"the coordinate {TextDecoding.Quote(field)} is not finite");
    }

    /// <summary>Refuses a table in which every comma could as well be a thousands separator.</summary>
    public void Finish()
    {
        if (hasSureComma || doubtful is not var (position, quoted)) return;
        scanner.Position = position;
        throw scanner.Error($"{quoted} may have a decimal comma or a thousands separator, and no other number says which; {Advice}");
    }

    private static bool IsWithComma(ReadOnlySpan<byte> field, out double value)
    {
        value = 0;
        int comma = field.IndexOf((byte)',');
        if (comma < 0 || comma == field.Length - 1 || !char.IsAsciiDigit((char)field[comma + 1])) return false;
        byte[] mended = field.ToArray();
        mended[comma] = (byte)'.';
        return NumberTokens.TryParseDecimal(mended, out value);
    }
}
