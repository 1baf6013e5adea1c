using RobustGeom.Booleans;
using RobustGeom.Expressions;
using RobustGeom.Polygons;

namespace RobustGeom.Nef.Expressions;

/// <summary>
/// An expression such as <c>difference(2*x - y &gt;= 1/3, boundary(x &lt; 0))</c>. It is parsed into postfix steps, so that any depth
/// of nesting is safe and every mistake shows before the work starts. A value with no form is a set, which the steps so far make.
/// </summary>
internal sealed class NefExpression : ExpressionParser<LinearForm?>
{
    private const string Wanted = "a number, x, y, an operation such as union(...), or file(\"...\")";

    private static readonly Dictionary<string, Func<NefPolygon, NefPolygon>> Unary = new()
    {
        ["complement"] = set => set.Complement(),
        ["interior"] = set => set.Interior(),
        ["closure"] = set => set.Closure(),
        ["boundary"] = set => set.Boundary(),
        ["regularize"] = set => set.Regularization(),
    };

    private readonly List<(int Arity, Func<NefPolygon[], CancellationToken, NefPolygon> Apply)> steps = [];
    private readonly Func<string, PlanarShape> readFile;

    /// <summary>Parses the text, and reads each <c>file("...")</c> with the function.</summary>
    /// <exception cref="InvalidInputException">The message gives the column and the cause.</exception>
    public NefExpression(string text, Func<string, PlanarShape> readFile)
        : base(text, hasVariables: true)
    {
        this.readFile = readFile;
        RequireSet(Parse());
    }

    public NefPolygon Evaluate(CancellationToken cancellation = default)
    {
        List<NefPolygon> sets = [];
        foreach (var (arity, apply) in steps)
        {
            cancellation.ThrowIfCancellationRequested();
            NefPolygon result = apply([.. sets[^arity..]], cancellation);
            sets.RemoveRange(sets.Count - arity, arity);
            sets.Add(result);
        }

        return sets[0];
    }

    protected override bool IsCall(string name) => OperationNames.All.ContainsKey(name) || Unary.ContainsKey(name);

    protected override LinearForm? Atom(Token token) => token switch
    {
        { Kind: TokenKind.Number } => new LinearForm(0, 0, token.Number()),
        { Text: "x" } => new(1, 0, 0),
        { Text: "y" } => new(0, 1, 0),
        { Kind: TokenKind.Name } =>
            throw token.Error($"unknown name {token.Quoted}; the names are x, y, file, {string.Join(", ", OperationNames.All.Keys.Concat(Unary.Keys))}"),
        _ => throw token.Error($"expected {Wanted}, but found {token.Quoted}"),
    };

    protected override LinearForm? File(Token call, string path)
    {
        PlanarShape shape = readFile(path);
        return AddStep(0, (_, cancellation) =>
        {
            try
            {
                return NefPolygon.FromShape(shape, FillRule.ShellsAndHoles, cancellation);
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"{path}: {error.Message}", error);
            }
        });
    }

    protected override LinearForm? Call(Token name, Term[] arguments)
    {
        int count = arguments.Length;
        for (int at = count - 1; at >= 0; at--) RequireSet(arguments[at]);
        if (OperationNames.All.TryGetValue(name.Text, out BooleanOperation operation))
        {
            if (count < 2) throw name.Error($"{name.Text} needs two or more sets, but has one");
            return AddStep(count, (sets, cancellation) => NefPolygon.Fold(operation, sets, cancellation));
        }

        if (count > 1) throw name.Error($"{name.Text} needs one set, but has {count}");
        return AddStep(1, (sets, _) => Unary[name.Text](sets[0]));
    }

    protected override LinearForm? Operate(Term? left, Token symbol, Term right)
    {
        LinearForm second = FormOf(right, symbol), first = left is { } term ? FormOf(term, symbol) : default;
        if (symbol.Text[0] is '<' or '=' or '>') return AddStep(0, (_, _) => (first - second).Where(symbol.Text));
        LinearForm form = Calculate(first, symbol, second);
        symbol.RequireShort(form.A, form.B, form.C);
        return form;
    }

    private static LinearForm Calculate(LinearForm left, Token symbol, LinearForm right) => symbol.Text switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" when left.IsConstant => right * left.C,
        "*" when right.IsConstant => left * right.C,
        "/" when right.IsConstant => right.C.Sign == 0 ? throw symbol.Error("division by zero") : left * (1 / right.C),
        _ => throw symbol.Error($"this {(symbol.Text == "*" ? "product" : "quotient")} is not linear in x and y"),
    };

    private static LinearForm FormOf(Term term, Token symbol) => term.Value
        ?? throw symbol.Error($"{symbol.Quoted} works on numbers, x and y, not on a set; combine conditions with a call, as in intersection(0 < x, x < 1)");

    private static void RequireSet(Term term)
    {
        if (term.Value is not null) throw term.Start.Error("expected a set, but this term has no comparison (<, <=, =, >= or >)");
    }

    private LinearForm? AddStep(int arity, Func<NefPolygon[], CancellationToken, NefPolygon> apply)
    {
        steps.Add((arity, apply));
        return null;
    }
}
