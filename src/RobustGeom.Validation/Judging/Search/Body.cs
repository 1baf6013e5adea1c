using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Validation.Judging.Search;

/// <summary>The points whose dot product with the normal is from Low to High.</summary>
internal readonly record struct Slab<T>(Vec<T> Normal, T Low, T High)
    where T : struct, ISearchNumber<T>;

/// <summary>
/// A triangle grown by a cube. With half-side r it holds every point within r of the triangle and none beyond r√3,
/// and it is the meet of 13 slabs that need no square root.
/// </summary>
internal sealed class Body<T>
    where T : struct, ISearchNumber<T>
{
    public const int SlabCount = 13;

    public Body(in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        Corners = [Vec<T>.Of(a), Vec<T>.Of(b), Vec<T>.Of(c)];
        Vec<T> ab = Corners[1] - Corners[0], ac = Corners[2] - Corners[0];
        Normal = ab.Cross(ac);
        if (Normal.Reach > (ab.Reach * ac.Reach * (1.0 / 64)) + T.Negligible) return;

        // A sliver's rounded normal could tilt its slab by far more than the margins allow.
        using var scope = Scratch.Open();
        DyadicVector exact = Constructions.Normal(a, b, c);
        Dyadic largest = exact[exact.Direction().DominantAxis];
        Normal = exact.IsZero ? default : Vec<T>.Ratio(exact, largest.Sign > 0 ? largest : -largest);
    }

    public Vec<T>[] Corners { get; }

    /// <summary>Zero for a triangle with no area.</summary>
    public Vec<T> Normal { get; }

    public bool HasArea => Normal.Reach > default(T);

    /// <summary>Slab 0 lies along the triangle, 1 to 3 across the axes, and the rest along an edge and an axis each. False where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetSlab(int index, T radius, out Slab<T> slab)
    {
        Vec<T>[] corners = Corners;
        Vec<T> normal = index switch
        {
            0 => Normal,
            < 4 => new Vec3(index == 1 ? 1 : 0, index == 2 ? 1 : 0, index == 3 ? 1 : 0),
            < 7 => (corners[1] - corners[0]).CrossAxis(index - 4),
            < 10 => (corners[2] - corners[1]).CrossAxis(index - 7),
            _ => (corners[0] - corners[2]).CrossAxis(index - 10),
        };
        T reach = normal.Reach, margin = reach * radius;
        var (low, high) = Extent(corners, normal);
        slab = new(normal, low - margin, high + margin);
        return reach > T.Negligible;
    }

    /// <summary>The least and the greatest dot product of some points with a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Low, T High) Extent(ReadOnlySpan<Vec<T>> points, in Vec<T> direction)
    {
        T low = direction.Dot(points[0]), high = low;
        for (int i = 1; i < points.Length; i++)
        {
            T value = direction.Dot(points[i]);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }

        return (low, high);
    }

    /// <summary>False when one slab shuts out all the points, and so their hull.</summary>
    public bool MayMeet(ReadOnlySpan<Vec<T>> points, T radius, out bool holdsAll)
    {
        holdsAll = true;
        for (int index = 0; index < SlabCount; index++)
        {
            if (!TryGetSlab(index, radius, out Slab<T> slab)) continue;
            var (low, high) = Extent(points, slab.Normal);
            if (low > slab.High || high < slab.Low) return holdsAll = false;
            holdsAll &= !(low < slab.Low || high > slab.High);
        }

        return true;
    }

    /// <summary>The steps along a line, between two limits, that are in the body.</summary>
    public (T From, T To)? Clip(in Vec<T> origin, in Vec<T> direction, T from, T to, T radius)
    {
        for (int index = 0; index < SlabCount; index++)
        {
            if (!TryGetSlab(index, radius, out Slab<T> slab)) continue;
            T start = slab.Normal.Dot(origin), rate = slab.Normal.Dot(direction);
            T below = rate < default(T) ? start - slab.High : slab.Low - start, above = rate < default(T) ? start - slab.Low : slab.High - start;
            rate = T.Abs(rate);
            if (below > rate * to || above < rate * from) return null;
            if (below > rate * from) from = below / rate;
            if (above < rate * to) to = above / rate;
        }

        return (from, to);
    }
}
