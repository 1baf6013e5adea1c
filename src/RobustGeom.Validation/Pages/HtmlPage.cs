using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace RobustGeom.Validation.Pages;

/// <summary>A page in one file, with our style and script. Its policy lets the browser run nothing else, and fetch nothing at all.</summary>
internal static partial class HtmlPage
{
    // Each module comes after those that it imports.
    private static readonly string[] Modules = ["scene.js", "camera.js", "gestures.js", "outlines.js", "surfaces.js", "viewer.js", "report.js"];

    private static readonly string Style = Asset("report.css") + Asset("viewer.css");

    // Browsers load no module from a file, so the modules become one, and share one scope.
    private static readonly string Script = ModuleSyntax().Replace(string.Concat(Modules.Select(Asset)), "");

    public static void Write(Stream stream, string title, Html body) => stream.Write(Encoding.UTF8.GetBytes(Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src {Hash(Style)}; script-src {Hash(Script)}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>{title}</title>
        <style>{Html.Trusted(Style)}</style>
        </head>
        <body>
        {body}
        <script type="module">{Html.Trusted(Script)}</script>
        </body>
        </html>

        """).ToString()));

    private static Html Hash(string source) => Html.Trusted($"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'");

    private static string Asset(string name)
    {
        using StreamReader reader = new(typeof(HtmlPage).Assembly.GetManifestResourceStream($"pages/{name}")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"^import .*\n|^export ", RegexOptions.Multiline)]
    private static partial Regex ModuleSyntax();
}
