using RobustGeom.Booleans;
using RobustGeom.Expressions;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Support;

namespace RobustGeom.Csg;

/// <summary>Reads an expression such as <c>difference(file("a.off"), translate(file("b.off"), 1/2, 0, 0))</c>. A value is a solid, or else a number.</summary>
internal sealed class CsgParser : ExpressionParser<(CsgNode? Solid, Rational Number)>
{
    private static readonly Dictionary<string, (int[] Counts, string Usage)> Transforms = new()
    {
        ["translate"] = ([3], "translate(SOLID, X, Y, Z)"),
        ["scale"] = ([1, 3], "scale(SOLID, FACTOR) or scale(SOLID, X, Y, Z)"),
        ["mirror"] = ([3], "mirror(SOLID, X, Y, Z), with the normal of the plane"),
        ["rotate"] = ([4], "rotate(SOLID, X, Y, Z, DEGREES), with the axis first"),
    };

    private readonly Func<string, Mesh> readFile;
    private long vertices, triangles;

    private CsgParser(string text, Func<string, Mesh> readFile)
        : base(text, hasVariables: false) => this.readFile = readFile;

    /// <summary>Parses the text, and reads each <c>file("...")</c> with the function.</summary>
    /// <exception cref="InvalidInputException">The message gives the column and the cause.</exception>
    public static CsgNode Parse(string text, Func<string, Mesh> readFile)
    {
        // A first pass finds a mistake in the text before any file is read.
        SolidOf(new CsgParser(text, _ => Mesh.Empty).Parse());
        return SolidOf(new CsgParser(text, readFile).Parse());
    }

    protected override bool IsCall(string name) => OperationNames.All.ContainsKey(name) || Transforms.ContainsKey(name);

    protected override (CsgNode? Solid, Rational Number) Atom(Token token)
    {
        string[] names = ["file", .. OperationNames.All.Keys, .. Transforms.Keys];
        return token.Kind switch
        {
            TokenKind.Number => (null, token.Number()),
            TokenKind.Name => throw token.Error($"unknown name {token.Quoted}; the names are {string.Join(", ", names)}.{Suggestion.For(token.Text, names)}"),
            _ => throw token.Error($"expected file(\"...\"), a call such as union(...), or a number, but found {token.Quoted}"),
        };
    }

    protected override (CsgNode? Solid, Rational Number) File(Token call, string path)
    {
        if (path.Length == 0) throw call.Error("the file name is empty");
        Mesh mesh = readFile(path);
        (vertices, triangles) = (vertices + mesh.Points.Length, triangles + mesh.Corners.Length - (2L * mesh.FaceCount));
        if (Math.Max(vertices, triangles) > ReadLimits.Current.Elements) throw call.Error(ReadLimits.Current.TooMany(triangles >= vertices ? "triangles" : "vertices"));
        return (new CsgFile(call, path, mesh, Transform.Identity), 0);
    }

    protected override (CsgNode? Solid, Rational Number) Call(Token name, Term[] arguments)
    {
        if (OperationNames.All.TryGetValue(name.Text, out var operation))
        {
            CsgOperation node = new(name, operation, Array.ConvertAll(arguments, SolidOf));
            if (arguments.Length < 2) throw name.Error($"{name.Text} needs two or more solids, but has one");
            return node.Height <= ReadLimits.Current.Nesting ? (node, 0) : throw name.Error(ReadLimits.Current.TooDeep);
        }

        var (counts, usage) = Transforms[name.Text];
        if (arguments[0].Value.Solid is not { } solid || !counts.Contains(arguments.Length - 1)) throw name.Error($"write {usage}");
        Rational[] numbers = Array.ConvertAll(arguments[1..], term => term.Value.Solid is null ? term.Value.Number : throw term.Start.Error($"expected a number; write {usage}"));
        Rational[] vector = numbers is [var factor] ? [factor, factor, factor] : numbers[..3];
        return (solid.Moved(name.Text switch
        {
            "translate" => Transform.Translation(vector),
            "scale" => vector.Contains(0) ? throw name.Error("a factor of zero would flatten the solid") : Transform.Scaling(vector),
            _ when vector.All(part => part.Sign == 0) => throw arguments[1].Start.Error($"{name.Text} needs a direction, but X, Y and Z are all zero"),
            "mirror" => Transform.Mirror(vector),
            _ => Transform.Rotation(vector, numbers[3]),
        }, name), 0);
    }

    protected override (CsgNode? Solid, Rational Number) Operate(Term? left, Token symbol, Term right)
    {
        if ((left?.Value.Solid ?? right.Value.Solid) is not null)
        {
            throw symbol.Error($"{symbol.Quoted} works on numbers, not on a solid; combine solids with a call, as in difference(A, B)");
        }

        Rational first = left?.Value.Number ?? 0, second = right.Value.Number;
        Rational result = symbol.Text switch
        {
            "+" => first + second,
            "-" => first - second,
            "*" => first * second,
            _ => second.Sign == 0 ? throw symbol.Error("division by zero") : first / second,
        };
        symbol.RequireShort(result);
        return (null, result);
    }

    private static CsgNode SolidOf(Term term) => term.Value.Solid ?? throw term.Start.Error("expected a solid, but this is a number");
}
