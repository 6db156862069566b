namespace Hsu.Planning;

/// <summary>A cost of the form <c>Falling / x + Rising · x</c>. The model has this form in Q, in n and in nQ.</summary>
internal readonly record struct Tradeoff(double Falling, double Rising)
{
    /// <summary>
    /// Two costs this close, relative to their size, are a tie. It is above the rounding error of a cost, and far
    /// below the step between two neighbouring delivery counts.
    /// </summary>
    public const double Tie = 4e-15;

    /// <summary>The cheapest x, the smallest on a tie. Infinite where the cost never rises.</summary>
    public double Best => Falling == 0 && Rising >= 0 ? 0
        : Rising > 0 ? Math.Sqrt(Falling / Rising)
        : double.PositiveInfinity;

    public double At(double x) => (Falling / x) + (Rising * x);

    /// <summary>
    /// The cheapest whole multiple of a step, counted in steps from least to most; the smaller on a tie.
    /// </summary>
    public double BestMultiple(double step, double least, double most)
    {
        double below = Math.Max(least, Math.Min(most, Math.Floor(Best / step)));
        return below < most && At((below + 1) * step) < At(below * step) * (1 - Tie) ? below + 1 : below;
    }
}
