using BenchmarkDotNet.Attributes;
using Hsu.Planning;
using Hsu.Testing;

namespace Hsu.Benchmarks;

/// <summary>One item's forecast, whose target is 0.1 ms, and its plan, each beside the plain way.</summary>
[MemoryDiagnoser]
public class ForecastBenchmarks
{
    private static readonly DateOnly AsOf = new(2026, 1, 2);

    private readonly UsageHistory seasonal =
        History((month, random) => 100 + (40 * Math.Sin(month * Math.PI / 6)) + random.Next(20));

    private readonly UsageHistory sporadic = History((_, random) => random.Next(4) == 0 ? random.Next(1, 30) : 0);
    private readonly PairFacts stated = new()
    {
        Inputs = Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 400, FillRate = 0.99 },
    };

    private readonly PairFacts forecast;

    public ForecastBenchmarks() => forecast = stated with { Item = new ItemFacts { Forecast = Sporadic() } };

    [Benchmark(Baseline = true)]
    public double MeanOfTwelveMonths() => seasonal.Known(AsOf)[^12..].Average();

    [Benchmark]
    public DemandForecast? Seasonal() => Forecaster.Forecast(AsOf, seasonal);

    [Benchmark]
    public DemandForecast? Sporadic() => Forecaster.Forecast(AsOf, sporadic);

    [Benchmark]
    public PlannedPair PlanByTheNormalCurve() => stated.Plan();

    [Benchmark]
    public PlannedPair PlanFromAForecast() => forecast.Plan();

    /// <summary>As many months as a forecast reads.</summary>
    private static UsageHistory History(Func<int, Random, double> use)
    {
        var (random, end) = (new Random(1), new DateOnly(2025, 12, 31));
        return new UsageHistory(
            AsOf.AddMonths(-Forecaster.MostMonths),
            Enumerable.Range(0, Forecaster.MostMonths).Select(month => use(month, random)).ToArray(),
            new UsageFeed(end, end.AddMonths(-1), end));
    }
}
