using static Hsu.Planning.Tests.Histories;

namespace Hsu.Planning.Tests;

public sealed class ForecastTests
{
    [Fact]
    public void An_unchanging_history_goes_on_exactly_and_has_no_spread()
    {
        var forecast = Forecast(Months(30, _ => 1000));

        Assert.Equal(
            Enumerable.Range(0, 12).Select(March.AddMonths)
                .Select(month => new ForecastMonth(month, 1000, DemandSource.Usage)),
            forecast.Months);
        Assert.Equal(
            (DemandPattern.Steady, 30, 0), (forecast.Pattern, forecast.MonthsOfHistory, forecast.VariancePerUnit));
    }

    [Theory]
    [InlineData(24, 100)]
    [InlineData(41, 100)]
    [InlineData(75, 100)]
    [InlineData(36, 0)]
    public void A_season_comes_again_in_the_same_months(int count, double offSeason)
    {
        var random = new Random(count);
        double Usual(DateOnly month) => month.Month >= 10 ? 400 : offSeason;

        var forecast = Forecast(
            Months(count, month => Usual(March.AddMonths(month - count)) * (0.95 + (0.1 * random.NextDouble()))));

        Assert.Equal(DemandPattern.Seasonal, forecast.Pattern);
        Assert.All(forecast.Months, month => Assert.Equal(Usual(month.Month), month.Qty, 25.0));
    }

    [Theory]
    [InlineData(1.0, DemandPattern.Steady)]
    [InlineData(0.3, DemandPattern.Sporadic)]
    public void Chance_is_seldom_taken_for_a_pattern_and_the_forecast_is_right_on_average(double busy, string pattern)
    {
        var random = new Random(1);
        DemandForecast[] forecasts =
        [
            .. Enumerable.Range(0, 1000)
                .Select(_ => Forecast(Months(36, _ => random.NextDouble() < busy ? random.Next(70, 131) : 0))),
        ];

        Assert.InRange(forecasts.Count(forecast => forecast.Pattern == pattern), 900, 1000);
        Assert.Equal(1, forecasts.Average(Histories.Annual) / (1200 * busy), 0.04);
    }

    [Fact]
    public void A_young_item_is_not_held_down_by_the_zeros_before_its_launch()
    {
        double[] since = [90, 110, 100, 104];

        var (bare, padded) = (Forecast(since), Forecast([.. new double[20], .. since]));

        Assert.Equal(bare, padded);
        Assert.Equal((DemandPattern.Young, 4), (padded.Pattern, padded.MonthsOfHistory));
        Assert.InRange(bare.Annual(), 1190, 1240);
    }

    [Fact]
    public void A_dying_item_goes_on_falling()
    {
        var forecast = Forecast(Months(24, month => 1000 - (40 * month)));

        Assert.Equal(DemandPattern.Dying, forecast.Pattern);
        Assert.InRange(forecast.FromUsage(0)!.Value, 40, 160);
        Assert.InRange(forecast.Annual(), 0, 12 * 120);
    }

    [Fact]
    public void A_new_level_is_followed_within_three_months() => Assert.InRange(
        Forecast([.. Months(24, month => 100 + (month % 5)), 200, 200, 200]).FromUsage(0)!.Value, 170, 200);

    [Fact]
    public void The_spread_grows_with_the_square_of_a_small_peak_but_only_in_step_with_a_huge_one()
    {
        static double Variance(double peak) =>
            Forecast(Months(23, month => month == 11 ? 100 + peak : 100)).VariancePerUnit!.Value;

        Assert.InRange(Variance(40) / Variance(20), 3.8, 4.2);
        Assert.InRange(Variance(1600) / Variance(800), 1.5, 2.2);
    }

    [Fact]
    public void A_row_is_spread_over_its_days_a_gap_is_0_and_so_is_a_net_return()
    {
        UsageRow[] rows = [new(new(2025, 10, 28), 7, 70), new(new(2025, 12, 3), 1, -5)];
        var feed = new UsageFeed(new(2026, 1, 31), null, new(2026, 1, 31));

        Assert.Equal([40, 30, 0, 0], UsageHistory.From(rows, feed).Known(AsOf));
    }

    [Fact]
    public void A_ledger_with_few_movements_is_not_taken_for_one_that_stopped()
    {
        UsageRow[] movements =
            [new(new(2025, 12, 9), 1, 100), new(new(2026, 1, 20), 1, 100), new(new(2026, 2, 3), 1, 40)];

        Assert.Equal(Forecast([100, 100, 40]), Forecast(movements, AsOf));
    }

    [Fact]
    public void An_own_figure_replaces_its_month_and_one_outside_the_twelve_does_nothing()
    {
        (DateOnly, double)[] outside = [(March.AddMonths(-1), 5), (March.AddMonths(12), 5)];

        var forecast = Forecast(Months(12, _ => 100), [(March.AddMonths(2), 0), .. outside]);

        Assert.Equal(new ForecastMonth(March.AddMonths(2), 0, DemandSource.OwnForecast), forecast.Months.ElementAt(2));
        Assert.Equal(1100, forecast.Annual());
        Assert.Null(Forecaster.Forecast(AsOf, default, outside));
    }

    [Fact]
    public void Past_forecasts_are_those_that_runs_would_have_made()
    {
        var rows = Rows(100, 100, 100, 160, 100);

        var past = PastForecast.Of(Usage(rows, AsOf), AsOf, 12);

        Assert.Equal([null, 100, 100, 100], past.Take(4).Select(month => month.Forecast));
        Assert.Equal(Forecast(rows, March.AddMonths(-1))!.FromUsage(0), past[4].Forecast);
        Assert.Equal((30, -30, 2), PastForecast.MeanError(past.Skip(2).Take(2)));
    }
}
