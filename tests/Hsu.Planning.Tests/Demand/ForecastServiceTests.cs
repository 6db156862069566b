using MathNet.Numerics.Distributions;
using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

/// <summary>Plans each month from the months before, and follows the plans day by day through lumpy use.</summary>
public sealed class ForecastServiceTests(ITestOutputHelper output)
{
    private const int Items = 150, Learnt = 18, Followed = 12, DaysAMonth = 30, LeadTime = 14;

    private static readonly PairInputs Terms = Paper.Example.Changed(
        "defect_rate=0 defect_rate_sd=0 false_reject_rate=0 false_reject_rate_sd=0 false_accept_rate=0 pack_size=1 " +
        $"min_interval_days=30 max_interval_days=30 lead_time_days={LeadTime} fill_rate=0.95");

    private readonly Random random = new(1);

    [Theory]
    [InlineData(0.3)]
    [InlineData(2)]
    [InlineData(10)]
    public void A_fill_rate_of_95_percent_comes_true_for_lumps_that_fit_no_gamma(double lumpsAMonth)
    {
        var outcomes = Enumerable.Range(0, Items).Select(_ => Follow(Lumps(lumpsAMonth))).ToList();

        double fillRate = outcomes.Sum(item => item.Served) / outcomes.Sum(item => item.Asked);

        // These lumps never change their rhythm, so the margin for real use, which does, makes the plans overshoot.
        output.WriteLine($"{fillRate:P1}");
        Assert.InRange(fillRate, 0.92, 0.99);
    }

    private static (double Served, double Asked) Follow(double[][] months)
    {
        double[] arrivals = new double[(Followed * DaysAMonth) + LeadTime];
        double stock = 0, onOrder = 0, served = 0, asked = 0;
        for (int month = 0, day = 0; month < Followed; month++)
        {
            var result = Terms.With(Forecast(Months(Learnt + month, past => months[past].Sum()))).Plan().Result;
            var (point, size) = result is { Problem: null, Plan: var plan }
                ? (plan.ReorderPoint!.Value, plan.DeliveryQty)
                : (0, 1);
            stock = month == 0 ? point + (size / 2) : stock;
            foreach (double used in months[Learnt + month])
            {
                (stock, onOrder) = (stock + arrivals[day], onOrder - arrivals[day]);
                double missing = point + (size / DaysAMonth) - stock - onOrder;
                onOrder += arrivals[day++ + LeadTime] = size * Math.Max(0, Math.Ceiling(missing / size));
                (served, asked, stock) = (served + Math.Clamp(stock, 0, used), asked + used, stock - used);
            }
        }

        return (served, asked);
    }

    /// <summary>Each day of each month. A lump's size is lognormal, and about twenty units.</summary>
    private double[][] Lumps(double lumpsAMonth) =>
    [
        .. Enumerable.Range(0, Learnt + Followed).Select(_ => Months(
            DaysAMonth,
            _ => random.NextDouble() < lumpsAMonth / DaysAMonth ? Math.Ceiling(LogNormal.Sample(random, 3, 0.7)) : 0)),
    ];
}
