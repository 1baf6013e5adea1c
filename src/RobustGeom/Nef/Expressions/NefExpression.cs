using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Polygons;

namespace RobustGeom.Nef.Expressions;

/// <summary>
/// An expression such as <c>difference(2*x - y &gt;= 1/3, boundary(x &lt; 0))</c>. It is parsed by operator precedence into postfix steps,
/// on stacks of its own, so that any depth of nesting is safe and every mistake shows before the work starts.
/// </summary>
internal sealed class NefExpression
{
    private const string Wanted = "a number, x, y, an operation such as union(...), or file(\"...\")";

    private static readonly Dictionary<string, BooleanOperation> Binary =
        Enum.GetValues<BooleanOperation>().ToDictionary(operation => operation.ToString().ToLowerInvariant());

    private static readonly Dictionary<string, Func<NefPolygon, NefPolygon>> Unary = new()
    {
        ["complement"] = set => set.Complement(),
        ["interior"] = set => set.Interior(),
        ["closure"] = set => set.Closure(),
        ["boundary"] = set => set.Boundary(),
        ["regularize"] = set => set.Regularization(),
    };

    private readonly List<(int Arity, Func<NefPolygon[], CancellationToken, NefPolygon> Apply)> steps = [];

    // A value with no form is a set, which the steps so far make. An opening is a bracket or a call, and has the count of values before it.
    private readonly Stack<(LinearForm? Form, Token Start)> values = [];
    private readonly Stack<(Token Token, Level Level, int ValuesBefore)> pending = [];
    private readonly Func<string, PlanarShape> readFile;
    private readonly List<Token> tokens;
    private int next;

    /// <summary>Parses the text, and reads each <c>file("...")</c> with the function.</summary>
    /// <exception cref="InvalidInputException">The message gives the column and the cause.</exception>
    public NefExpression(string text, Func<string, PlanarShape> readFile)
    {
        (tokens, this.readFile) = (Token.Scan(text), readFile);
        do ReadOperand();
        while (ReadOperator());
        if (pending.TryPeek(out var open)) throw tokens[^1].Error($"expected ')' to close {open.Token.Quoted} at column {open.Token.Column}");
        PopSet();
    }

    private enum Level { Opening, Relation, Sum, Product, Sign }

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

    /// <summary>Reads signs and openings, and then one number, variable or file.</summary>
    private void ReadOperand()
    {
        Token token = tokens[next++];
        for (; token.Text is "+" or "-" or "(" || Binary.ContainsKey(token.Text) || Unary.ContainsKey(token.Text); token = tokens[next++])
        {
            if (token.Kind == TokenKind.Name) Expect("(");
            pending.Push((token, token.Text is "+" or "-" ? Level.Sign : Level.Opening, values.Count));
        }

        if (token.Text == "file")
        {
            ReadFile(token);
            return;
        }

        if (token.Kind == TokenKind.Number && Token.IsTooLong(token.Text)) throw token.Error(ReadLimits.Current.RationalTooLong);
        try
        {
            values.Push((token switch
            {
                { Kind: TokenKind.Number } => new LinearForm(0, 0, Token.ParseNumber(token.Text)),
                { Text: "x" } => new(1, 0, 0),
                { Text: "y" } => new(0, 1, 0),
                { Kind: TokenKind.Name } =>
                    throw token.Error($"unknown name {token.Quoted}; the names are x, y, file, {string.Join(", ", Binary.Keys.Concat(Unary.Keys))}"),
                _ => throw token.Error($"expected {Wanted}, but found {token.Quoted}"),
            }, token));
        }
        catch (FormatException)
        {
            throw token.Error($"{token.Quoted} {(token.Text.Contains('/') ? "has a zero denominator" : "is beyond the range of doubles")}");
        }
    }

    private void ReadFile(Token call)
    {
        Expect("(");
        Token name = tokens[next++];
        if (name.Kind != TokenKind.Text) throw name.Error($"expected a file name in quotation marks, but found {name.Quoted}");
        Expect(")");
        string path = name.Text[1..^1];
        PlanarShape shape = readFile(path);
        AddStep(call, 0, (_, cancellation) =>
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

    /// <summary>Reads closing brackets, and then one operator or comma. False at the end.</summary>
    private bool ReadOperator()
    {
        Token token = tokens[next++];
        for (; token.Text == ")"; token = tokens[next++]) Close(token);
        if (token.Text is "x" or "y" && tokens[next - 2].Kind == TokenKind.Number) token = tokens[--next] with { Text = "*" };
        Level level = token.Text switch
        {
            "" or "," => Level.Opening,
            "<" or "<=" or "=" or "==" or ">=" or ">" => Level.Relation,
            "+" or "-" => Level.Sum,
            "*" or "/" => Level.Product,
            _ => throw token.Error($"expected an operator, a comparison, ',' or ')', but found {token.Quoted}"),
        };
        Reduce(level);
        if (level != Level.Opening) pending.Push((token, level, 0));
        if (token.Text == "," && !(pending.TryPeek(out var call) && call.Token.Kind == TokenKind.Name))
        {
            throw token.Error("a comma can only separate the operands of an operation; write decimals with a point");
        }

        return token.Kind != TokenKind.End;
    }

    private void Close(Token bracket)
    {
        Reduce(Level.Opening);
        if (!pending.TryPop(out var open)) throw bracket.Error("this ')' closes nothing");
        if (open.Token.Text == "(") return;
        int count = values.Count - open.ValuesBefore;
        for (int i = 0; i < count; i++) PopSet();
        if (Binary.TryGetValue(open.Token.Text, out BooleanOperation operation))
        {
            if (count < 2) throw open.Token.Error($"{open.Token.Text} needs two or more sets, but has one");
            AddStep(open.Token, count, (sets, cancellation) => NefPolygon.Fold(operation, sets, cancellation));
        }
        else
        {
            if (count > 1) throw open.Token.Error($"{open.Token.Text} needs one set, but has {count}");
            AddStep(open.Token, 1, (sets, _) => Unary[open.Token.Text](sets[0]));
        }
    }

    /// <summary>Applies the pending operators that bind at least this tightly, back to the last opening.</summary>
    private void Reduce(Level level)
    {
        while (pending.TryPeek(out var top) && top.Level != Level.Opening && top.Level >= level)
        {
            Token symbol = pending.Pop().Token;
            LinearForm right = PopForm(symbol).Form;
            var (left, start) = top.Level == Level.Sign ? (default, symbol) : PopForm(symbol);
            if (top.Level == Level.Relation) AddStep(start, 0, (_, _) => (left - right).Where(symbol.Text));
            else values.Push((Bounded(Calculate(left, symbol, right), symbol), start));
        }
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

    // A short product can make a number far longer than any that could be written out.
    private static LinearForm Bounded(LinearForm form, Token symbol) =>
        form.LeastDigits <= ReadLimits.Current.RationalDigits ? form : throw symbol.Error(ReadLimits.Current.RationalTooLong);

    private void AddStep(Token start, int arity, Func<NefPolygon[], CancellationToken, NefPolygon> apply)
    {
        steps.Add((arity, apply));
        values.Push((null, start));
    }

    private (LinearForm Form, Token Start) PopForm(Token symbol) => values.Pop() is ({ } form, var start)
        ? (form, start)
        : throw symbol.Error($"{symbol.Quoted} works on numbers, x and y, not on a set; combine conditions with a call, as in intersection(0 < x, x < 1)");

    private void PopSet()
    {
        if (values.Pop() is (not null, var start)) throw start.Error("expected a set, but this term has no comparison (<, <=, =, >= or >)");
    }

    private void Expect(string text)
    {
        if (tokens[next].Text != text) throw tokens[next].Error($"expected '{text}' after {tokens[next - 1].Quoted}, but found {tokens[next].Quoted}");
        next++;
    }
}
