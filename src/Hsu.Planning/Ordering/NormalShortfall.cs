using MathNet.Numerics.Distributions;

namespace Hsu.Planning;

/// <summary>The safety stock that meets a target, with the shortfall over a lead time taken as normal.</summary>
/// <param name="sigma">The shortfall's standard deviation.</param>
internal readonly struct NormalShortfall(double sigma)
{
    public double ForServiceLevel(double alpha) => sigma * Normal.InvCDF(0, 1, alpha);

    public double ForFillRate(double beta, double delivery) =>
        sigma != 0 ? sigma * Deviations(beta, delivery / sigma) : 0;

    /// <summary>
    /// The least z ≥ 0 with G(z) − G(z + d) ≤ (1 − β) d, for deliveries of d deviations. The left side is d times the
    /// mean of the normal tail from z to z + d. So Φ⁻¹(β) is enough, and as the side's logarithm is concave, Newton's
    /// method on it comes down from there without overshooting.
    /// </summary>
    private static double Deviations(double beta, double d)
    {
        double z = Normal.InvCDF(0, 1, beta), allowed = (1 - beta) * d;
        if (d < 1e-4)
        {
            // The difference would be mostly rounding, and the tail at the middle is as good as its mean.
            return Math.Max(0, z - (d / 2));
        }

        if (allowed >= Normal.PDF(0, 1, 0))
        {
            return 0;
        }

        double step = 1;
        for (int round = 0; round < 50 && z > 0 && step > 1e-9; round++)
        {
            double near = Tail(z), far = Tail(z + d);
            double shortage = Loss(z, near) - Loss(z + d, far);
            step = Math.Log(allowed / shortage) * shortage / (near - far);
            z -= step;
        }

        return Math.Max(0, z);
    }

    private static double Tail(double z) => Normal.CDF(0, 1, -z);

    /// <summary>G, the standard normal loss function.</summary>
    private static double Loss(double z, double tail) => Normal.PDF(0, 1, z) - (z * tail);
}
