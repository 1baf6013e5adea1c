using RobustGeom.Numbers;

namespace RobustGeom.Nef.Expressions;

/// <summary>A x + B y + C.</summary>
internal readonly record struct LinearForm(Rational A, Rational B, Rational C)
{
    public bool IsConstant => A.Sign == 0 && B.Sign == 0;

    public static LinearForm operator +(LinearForm left, LinearForm right) => new(left.A + right.A, left.B + right.B, left.C + right.C);

    public static LinearForm operator -(LinearForm left, LinearForm right) => left + (right * -1);

    public static LinearForm operator *(LinearForm form, Rational factor) => new(form.A * factor, form.B * factor, form.C * factor);

    /// <summary>The points where the form stands in a relation, such as <c>&lt;=</c>, to zero.</summary>
    public NefPolygon Where(string relation) => relation[0] switch
    {
        '>' => NefPolygon.HalfPlane(A, B, C, withBoundary: relation == ">="),
        '<' => NefPolygon.HalfPlane(-A, -B, -C, withBoundary: relation == "<="),
        _ => IsConstant && C.Sign == 0 ? NefPolygon.Plane : Where(">").Boundary(),
    };
}
