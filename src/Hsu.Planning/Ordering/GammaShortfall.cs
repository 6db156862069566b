using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Hsu.Planning;

/// <summary>
/// The safety stock that meets a target where use comes in lumps. Use over any number of days is gamma, which is never
/// negative and has a long upper tail. Stock is looked at once a day, so a lump can take it far below the reorder
/// point before anything is ordered.
/// </summary>
/// <remarks>
/// With X(k) the use over k days, and a position of x this morning, the share of the use L days on that cannot be met
/// is H(x) = (E[X(L+1) − x]⁺ − E[X(L) − x]⁺) / d. An order is placed as the position reaches r, and the position is
/// spread evenly from r to r + Q. So H(r) = 1 − α for a service level, and the mean of H from r to r + Q is 1 − β for
/// a fill rate. The safety stock is r less the mean of X(L+1). All is reckoned in units of the gamma's scale.
/// </remarks>
internal readonly struct GammaShortfall
{
    // From this shape on the gamma is all but normal, and its functions become slow.
    private const double NormalFrom = 2_000;

    // Below this share of the deviation, a difference of two loss functions would be mostly rounding.
    private const double Narrow = 1e-4;

    private readonly double scale;
    private readonly double shape;
    private readonly double shapePerDay;

    /// <param name="dailyUse">d.</param>
    /// <param name="days">L.</param>
    /// <param name="variance">The variance of X(L+1).</param>
    public GammaShortfall(double dailyUse, double days, double variance)
    {
        scale = variance / (dailyUse * (days + 1));
        shapePerDay = dailyUse / scale;
        shape = shapePerDay * (days + 1);
    }

    /// <summary>Without use or without variance there is nothing to guard against. False for NaN too.</summary>
    private bool IsUncertain => scale > 0 && shape is > 0 and < 1e18;

    private double Deviation => Math.Max(1, Math.Sqrt(shape));

    public double ForServiceLevel(double alpha) => Solve(1 - alpha, 0);

    public double ForFillRate(double beta, double delivery) => Solve(1 - beta, delivery);

    /// <summary>The share of use that this safety stock leaves unmet; with no delivery size, that of cycles.</summary>
    public double Unmet(double safetyStock, double delivery) =>
        IsUncertain ? MeanH(shape + (safetyStock / scale), delivery / scale) : 0;

    /// <summary>E[X − x]⁺ and E([X − x]⁺)²/2, for a gamma of this shape.</summary>
    private (double First, double Second) Losses(double a, double x)
    {
        if (a <= 0)
        {
            return (0, 0);
        }

        // Both follow from the tail, and from x times the density. For the normal, the latter is σ² times the density.
        bool isNormal = shape >= NormalFrom;
        double tail = isNormal ? Normal.CDF(0, Math.Sqrt(a), a - x) : SpecialFunctions.GammaUpperRegularized(a, x);
        double mass = isNormal
            ? a * Normal.PDF(a, Math.Sqrt(a), x)
            : Math.Exp((a * Math.Log(x)) - x - SpecialFunctions.GammaLn(a));
        double first = mass - ((x - a) * tail);
        return (first, ((a * tail) - ((x - a) * first) + (isNormal ? 0 : mass)) / 2);
    }

    /// <summary>The mean of H from x over this width.</summary>
    private double MeanH(double x, double width)
    {
        // Where a day's use is next to nothing, a somewhat larger one has the same H and survives the subtraction.
        double step = Math.Max(shapePerDay, 1e-6 * Deviation), before = shape - shapePerDay, after = before + step;
        return width < Narrow * Deviation
            ? (Losses(after, x + (width / 2)).First - Losses(before, x + (width / 2)).First) / step
            : (Losses(after, x).Second - Losses(after, x + width).Second
                - (Losses(before, x).Second - Losses(before, x + width).Second)) / (step * width);
    }

    private double Solve(double allowed, double delivery)
    {
        if (!(Unmet(0, delivery) > allowed))
        {
            return 0;
        }

        var self = this;
        double low = 0, high = 2, unit = scale * Deviation;
        while (high < 64 && Excess(high) > 0)
        {
            (low, high) = (high, 2 * high);
        }

        return unit * (Brent.TryFindRoot(Excess, low, high, 1e-7, 100, out double z) ? z : high);

        // The logarithm of a tail is nearly straight, so few steps are needed.
        double Excess(double z) => Math.Log(Math.Max(1e-30, self.Unmet(z * unit, delivery)) / allowed);
    }
}
