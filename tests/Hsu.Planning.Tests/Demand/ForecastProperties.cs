using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class ForecastProperties
{
    private static readonly double[] Oddities =
        [0, 0, -1, 5e-324, 1e-200, 1e-9, 1, 1e9, 1e99, 1e200, double.MaxValue, double.PositiveInfinity, double.NaN];

    [Fact]
    public void No_forecast_uses_a_day_on_or_after_the_first_of_its_month()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            var rows = Movements(random);
            var asOf = rows[random.Next(rows.Length)].UsedOn;
            var first = asOf.AddDays(1 - asOf.Day);
            UsageRow[] before = [.. rows.Where(row => row.UsedOn < first)];

            var (known, all) = (Forecast(before, asOf), Forecast([.. rows, new(first, 40, 1e6)], asOf));

            Assert.Equal(known?.Months, all?.Months);
            Assert.Equal((known?.VariancePerUnit, known?.Pattern), (all?.VariancePerUnit, all?.Pattern));
        }
    }

    [Fact]
    public void Any_history_gives_a_finite_plan_or_a_problem_and_survives_being_stored()
    {
        var (random, plans) = (new Random(2), 0);
        for (int trial = 0; trial < 4000; trial++)
        {
            double usual = Odd(0.5), rarely = random.NextDouble() * random.NextDouble();
            var forecast = Forecast(
                Months(random.Next(1, 80), _ => random.NextDouble() < rarely ? Odd(0.5) : usual * random.Next(3)),
                random.Next(4) == 0 ? [(March.AddMonths(random.Next(12)), Odd(0.5))] : []);
            var inputs = Paper.Example with
            {
                ProductionRate = 1e120,
                ScreeningRate = 1e120,
                MaxDeliveries = 5,
                LeadTimeDays = Odd(0.1),
                LeadTimeSdDays = Odd(0.1),
                FillRate = 1 - Math.Pow(10, -16 * random.NextDouble()),
                ServiceLevel = random.Next(2) * random.NextDouble(),
            };

            var result = inputs.With(forecast).Plan().Result;

            Assert.All(forecast.ToNumbers(), number => Assert.True(double.IsFinite(number)));
            if (result.Problem is null)
            {
                Assert.InRange(result.Plan.SafetyStock, 0, result.Plan.ReorderPoint!.Value);
                Assert.InRange(result.Plan.ReorderPoint.Value + result.Plan.PlannedDemand, 0, 1e150);
                plans++;
            }
        }

        Assert.InRange(plans, 2000, 3999);

        double Odd(double chance) =>
            random.NextDouble() < chance ? Oddities[random.Next(Oddities.Length)] : 100 * random.NextDouble();
    }

    [Fact]
    public void A_feed_that_has_stopped_does_not_lower_the_demand()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 200; trial++)
        {
            // It stops on any day. In a month's last week that looks like a quiet week, until a month has passed.
            var start = new DateOnly(2020, 1, 1);
            UsageRow[] rows =
            [
                .. Enumerable.Range(0, random.Next(200, 1200))
                    .Select(day => new UsageRow(start.AddDays(day), 1, random.Next(8, 13))),
            ];
            var asOf = rows[^1].UsedOn.AddMonths(random.Next(rows[^1].UsedOn.Day < 21 ? 1 : 2, 25));

            var forecast = Forecast(rows, asOf)!;

            Assert.Equal(1, forecast.Annual() / 3650, 0.05);
            Assert.Equal(asOf > rows[^1].UsedOn.AddDays(45) ? rows[^1].UsedOn : null, forecast.UsageEndedOn);
        }
    }

    [Fact]
    public void A_history_gives_the_same_forecast_by_movement_by_month_and_with_its_idle_months_as_zeros()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 200; trial++)
        {
            var movements = Movements(random);
            var feed = new UsageFeed(March.AddDays(-1), March.AddDays(-29), March.AddDays(-1));
            int count = CalendarMonth.Of(March) - CalendarMonth.Of(movements.Min(row => row.UsedOn));
            var columns = Rows(Months(count, month => movements
                .Where(row => CalendarMonth.Of(row.UsedOn) == CalendarMonth.Of(March) - count + month)
                .Sum(row => row.Qty)));
            UsageRow[] months = [columns[0], .. columns[1..].Where(row => row.Qty != 0)];

            Assert.Single(
                new[] { movements, months, columns }
                    .Select(rows => Forecaster.Forecast(AsOf, UsageHistory.From(rows, feed))).Distinct());
        }
    }

    private static UsageRow[] Movements(Random random) =>
    [
        .. Enumerable.Range(0, random.Next(1, 200))
            .Select(_ => new UsageRow(March.AddDays(-random.Next(1, 1300)), 1, random.Next(-5, 60))),
    ];
}
