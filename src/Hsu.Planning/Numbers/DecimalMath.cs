namespace Hsu.Planning;

/// <summary>
/// Arithmetic on doubles that agrees with the decimals that people typed: 0.3 holds three packs of 0.1.
/// </summary>
internal static class DecimalMath
{
    /// <summary>The relative error that reading a few decimals as doubles, and combining them, can leave.</summary>
    public const double Slack = 8e-16;

    /// <summary>A quantity this close to a limit, relative to its size, meets it.</summary>
    public const double Tolerance = 1e-12;

    /// <summary>Whether the first is above the second by more than rounding.</summary>
    public static bool Exceeds(double quantity, double limit) => quantity > limit * (1 + Tolerance);

    /// <summary>How many whole parts fit in the total.</summary>
    public static double FloorDivide(double total, double part) => Math.Floor(Snap(total / part));

    /// <summary>How many whole parts it takes to reach the total.</summary>
    public static double CeilingDivide(double total, double part) => Math.Ceiling(Snap(total / part));

    /// <summary>The total, rounded up to whole parts. A part of 0 leaves it as it is.</summary>
    public static double RoundUp(double total, double part) =>
        part > 0 ? Multiply(CeilingDivide(total, part), part) : total;

    /// <summary>The product, without the noise that makes 3 × 0.1 read as 0.30000000000000004.</summary>
    public static double Multiply(double count, double part)
    {
        double product = count * part;
        if (double.IsInteger(product) || product is not (> 1e-7 and < 1e15))
        {
            return product;
        }

        // Converting to decimal keeps 15 digits.
        double clean = (double)(decimal)product;
        return Math.Abs(clean - product) <= Slack * product ? clean : product;
    }

    private static double Snap(double quotient)
    {
        double whole = Math.Round(quotient);
        return Math.Abs(quotient - whole) <= Slack * whole ? whole : quotient;
    }
}
