using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace RobustGeom.Validation.Pages;

/// <summary>A piece of a page. Whatever is put into one is text, unless it is itself a piece, so escaping cannot be forgotten.</summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html None { get; } = new("");

    public int Length => markup.Length;

    /// <summary>Attributes must be in double quotes.</summary>
    public static Html Of(Template template) => new(template.Markup);

    /// <summary>For markup that holds none of the user's text.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> pieces) => new(string.Join('\n', pieces.Where(piece => piece.Length > 0)));

    public override string ToString() => markup;

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder built = new(literalLength + (16 * formattedCount));

        public string Markup => built.ToString();

        public void AppendLiteral(string markup) => built.Append(markup);

        public void AppendFormatted(string? text) => built.Append(WebUtility.HtmlEncode(Wording.Printable(text ?? "")));

        public void AppendFormatted(long number) => built.Append(number.ToString("N0", CultureInfo.InvariantCulture));

        public void AppendFormatted(Html piece) => built.Append(piece.markup);

        public void AppendFormatted(IEnumerable<Html> pieces) => AppendFormatted(Join(pieces));
    }
}
