using RobustGeom.Numbers;

namespace RobustGeom.Machining;

internal enum ContactKind
{
    /// <summary>The tool touches or cuts a triangle.</summary>
    Collision,

    /// <summary>It starts wholly inside a closed mesh.</summary>
    Buried,

    /// <summary>While it turns, it comes within the error of a triangle, and may or may not touch it.</summary>
    Near,
}

/// <summary>Why a move is not clear.</summary>
/// <param name="Kind">What is known.</param>
/// <param name="Triangle">The triangle concerned, unless the tool is buried.</param>
/// <param name="From">The share of the move after which it happens.</param>
/// <param name="To">The share by which it has happened.</param>
internal sealed record ToolContact(ContactKind Kind, int? Triangle, Rational From, Rational To);

/// <summary>
/// Collision of a tool of revolution with a mesh, after Wein, Ilushin, Elber and Halperin, "Continuous Path Verification in Multi-Axis NC-Machining".
/// A pose or a translation is decided exactly. A turn is halved into translations of a tool that has grown by as much as they stray from it.
/// </summary>
internal static class ToolCollision
{
    /// <summary>The largest margin, for an error of 1. A grown tool reaches √2 margins beyond the straightened one, which strays by one more.</summary>
    public static Rational MarginPerError { get; } = new(2, 5);

    /// <summary>Null only if the tool touches nothing during the whole move.</summary>
    public static ToolContact? Find(Workpiece part, Cutter tool, ToolMove move, Rational error, CancellationToken cancellation = default)
    {
        if (error.Sign <= 0) throw new InvalidInputException("the error must be above 0");
        ToolContact? certain = move.Turns ? Touch(0, 0) ?? Touch(1, 1) : Touch(0, 1);
        if (certain is null && part.Holds(move.From.Tip)) return new(ContactKind.Buried, null, 0, 0);
        if (certain is not null || !move.Turns) return certain;

        // Breadth first, so that a deep collision is met at some middle before its fringe is taken for a near miss.
        Rational squaredReach = tool.SquaredReach;
        for (Queue<(Rational From, Rational To)> open = new([(0, 1)]); open.TryDequeue(out var span);)
        {
            Rational squaredStray = (squaredReach * move.SquaredSway(span.From, span.To)).Approximate() * new Rational(65, 64), middle = (span.From + span.To) / 2;
            Rational margin = SquareRoots.Of(squaredStray, 8, roundsUp: true);
            if (part.Touched(tool.Grown(margin), move.Straightened(span.From, span.To), cancellation) is not { } triangle) continue;
            if (Touch(middle, middle) is { } contact) return contact;
            if (margin <= error * MarginPerError) return new(ContactKind.Near, triangle, span.From, span.To);
            open.Enqueue((span.From, middle));
            open.Enqueue((middle, span.To));
        }

        return null;

        ToolContact? Touch(Rational from, Rational to) =>
            part.Touched(tool, move.Straightened(from, to), cancellation) is { } triangle ? new(ContactKind.Collision, triangle, from, to) : null;
    }
}
