namespace RobustGeom.Expressions;

/// <summary>
/// The grammar that <c>nef</c> and <c>csg</c> share: calls, <c>file("...")</c>, brackets and arithmetic. It parses by operator precedence
/// on stacks of its own, so that any depth of nesting is safe. A language gives the meanings, and is asked for them in postfix order.
/// </summary>
/// <param name="text">The expression.</param>
/// <param name="hasVariables">Whether the language has x and y, and comparisons of them.</param>
internal abstract class ExpressionParser<TValue>(string text, bool hasVariables)
{
    private readonly List<Token> tokens = Token.Scan(text);
    private readonly Stack<Term> values = [];

    // An opening is a bracket or a call, and has the count of values before it.
    private readonly Stack<(Token Token, Level Level, int ValuesBefore)> pending = [];
    private int next;

    private enum Level { Opening, Relation, Sum, Product, Sign }

    /// <exception cref="InvalidInputException">The message gives the column and the cause.</exception>
    protected Term Parse()
    {
        do ReadOperand();
        while (ReadOperator());
        if (pending.TryPeek(out var open)) throw tokens[^1].Error($"expected ')' to close {open.Token.Quoted} at column {open.Token.Column}");
        return values.Pop();
    }

    protected abstract bool IsCall(string name);

    /// <summary>The value of a token that stands where an operand should, or an error if it has none.</summary>
    protected abstract TValue Atom(Token token);

    protected abstract TValue File(Token call, string path);

    protected abstract TValue Call(Token name, Term[] arguments);

    /// <summary>Applies an operator. A sign has nothing on its left.</summary>
    protected abstract TValue Operate(Term? left, Token symbol, Term right);

    /// <summary>Reads signs and openings, and then one number, variable or file.</summary>
    private void ReadOperand()
    {
        Token token = tokens[next++];
        for (; token.Text is "+" or "-" or "(" || IsCall(token.Text); token = tokens[next++])
        {
            if (token.Kind == TokenKind.Name) Expect("(");
            pending.Push((token, token.Text is "+" or "-" ? Level.Sign : Level.Opening, values.Count));
        }

        values.Push(new(token.Text == "file" ? File(token, ReadPath()) : Atom(token), token));
    }

    private string ReadPath()
    {
        Expect("(");
        Token name = tokens[next++];
        if (name.Kind != TokenKind.Text) throw name.Error($"expected a file name in quotation marks, but found {name.Quoted}");
        Expect(")");
        return name.Text[1..^1];
    }

    /// <summary>Reads closing brackets, and then one operator or comma. False at the end.</summary>
    private bool ReadOperator()
    {
        Token token = tokens[next++];
        for (; token.Text == ")"; token = tokens[next++]) Close(token);
        if (hasVariables && token.Text is "x" or "y" && tokens[next - 2].Kind == TokenKind.Number) token = tokens[--next] with { Text = "*" };
        Level level = token.Text switch
        {
            "" or "," => Level.Opening,
            "<" or "<=" or "=" or "==" or ">=" or ">" when hasVariables => Level.Relation,
            "+" or "-" => Level.Sum,
            "*" or "/" => Level.Product,
            _ => throw token.Error($"expected an operator, {(hasVariables ? "a comparison, " : "")}',' or ')', but found {token.Quoted}"),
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
        var arguments = new Term[values.Count - open.ValuesBefore];
        for (int at = arguments.Length - 1; at >= 0; at--) arguments[at] = values.Pop();
        values.Push(new(Call(open.Token, arguments), open.Token));
    }

    /// <summary>Applies the pending operators that bind at least this tightly, back to the last opening.</summary>
    private void Reduce(Level level)
    {
        while (pending.TryPeek(out var top) && top.Level != Level.Opening && top.Level >= level)
        {
            Token symbol = pending.Pop().Token;
            Term right = values.Pop();
            Term? left = top.Level == Level.Sign ? null : values.Pop();
            values.Push(new(Operate(left, symbol, right), left?.Start ?? symbol));
        }
    }

    private void Expect(string wanted)
    {
        if (tokens[next].Text != wanted) throw tokens[next].Error($"expected '{wanted}' after {tokens[next - 1].Quoted}, but found {tokens[next].Quoted}");
        next++;
    }

    /// <summary>A value, and the token at which its text starts.</summary>
    protected readonly record struct Term(TValue Value, Token Start);
}
