using System.Diagnostics;
using System.Globalization;
using Hsu.Planning;

namespace Hsu.Benchmarks;

/// <summary>The time of one item's forecast, and its error on a real history. Each is beside a year's mean.</summary>
internal static class ForecastCase
{
    private const int Items = 50_000, MostTrained = 36;

    private static readonly DateOnly AsOf = new(2026, 1, 1);

    public static Task MeasureAsync(Bench bench, Report report)
    {
        var random = new Random(1);
        double[][] items = [.. Enumerable.Range(0, Items).Select(item => Invent(item, random))];
        Sample forecast = new("µs"), mean = new("µs");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            forecast.Add(Microseconds(items, Forecast));
            mean.Add(Microseconds(items, YearsMean));
        }

        report.Add(
            $"The forecast of an item with {Forecaster.MostMonths} months", $"{forecast}", $"a year's mean: {mean}",
            target: "100 µs", met: forecast.Median <= 100);
        if (bench.History is { } history)
        {
            double[][] real = [.. File.ReadLines(history.FullName).Skip(1).Select(Quantities)];
            report.Add(
                $"Mean RMSSE on {history.Name}", $"{Error(real, Forecast):N4}",
                $"a year's mean: {Error(real, YearsMean):N4}");
        }

        return Task.CompletedTask;
    }

    /// <summary>Steady, seasonal and sporadic items in turn.</summary>
    private static double[] Invent(int item, Random random) =>
    [
        .. Enumerable.Range(0, Forecaster.MostMonths).Select(month => (item % 3) switch
        {
            0 => 100 + random.Next(20),
            1 => 100 + (40 * Math.Sin(month * Math.PI / 6)) + random.Next(20),
            _ => random.Next(4) == 0 ? random.Next(1, 30) : 0,
        }),
    ];

    private static double[] Quantities(string line) =>
        Array.ConvertAll(line.Split(',')[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture));

    private static double[] Forecast(double[] months)
    {
        var feed = new UsageFeed(AsOf.AddDays(-1), null, AsOf.AddDays(-1));
        var usage = new UsageHistory(AsOf.AddMonths(-months.Length), months, feed);
        return [.. Forecaster.Forecast(AsOf, usage)!.Months.Select(month => month.Qty)];
    }

    private static double[] YearsMean(double[] months) => [.. Enumerable.Repeat(months[^12..].Average(), 12)];

    private static double Microseconds(double[][] items, Func<double[], double[]> method)
    {
        long start = Stopwatch.GetTimestamp();
        Array.ForEach(items, months => method(months));
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / items.Length;
    }

    /// <summary>
    /// The root of the mean squared error of the last twelve months, over the mean squared change from month to month
    /// in those trained on. Items that never change are left out.
    /// </summary>
    private static double Error(double[][] items, Func<double[], double[]> method) =>
    (
        from months in items
        let trained = months[..^12].TakeLast(MostTrained).ToArray()
        let scale = MeanSquare(trained[1..], trained)
        where scale > 0
        select Math.Sqrt(MeanSquare(months[^12..], method(trained)) / scale)
    ).Average();

    private static double MeanSquare(double[] first, double[] second) =>
        first.Zip(second, (one, other) => (one - other) * (one - other)).Average();
}
