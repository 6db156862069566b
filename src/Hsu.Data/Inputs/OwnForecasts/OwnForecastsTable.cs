using Hsu.Data.Files;
using Hsu.Data.Files.Histories;
using Hsu.Data.Importing;
using static Hsu.Data.Files.Histories.HistoryLayout;

namespace Hsu.Data.Inputs;

/// <summary>
/// <c>hsu.own_forecasts</c>: the company's figures, each of which replaces Hsu's for an item and month.
/// </summary>
internal sealed class OwnForecastsTable() : InputTable(
    "own_forecasts", Known.Product, Known.Buyer, ForMonth, Qty, Year, Week, FirstPeriod, LatestPeriod, Length)
{
    public static readonly Column ForMonth = new("month", "Month", ColumnKind.Date) { IsKey = true, IsRequired = true };
    public static readonly Column Qty = new("qty", "Expected use", ColumnKind.Quantity, "units") { IsRequired = true };

    private const string TooLarge = "select min(line) from pg_temp.import_file where qty > 1e15";

    public override string Content => "a forecast";

    public override string Purpose => "Your planners' figures for an item and month, which replace Hsu's forecast.";

    internal override HistoryLayout History { get; } = new(ForMonth, Qty, ForecastRecords.From);

    internal override IReadOnlyList<Column> Implied => Columns;

    internal override string Merge => "qty = t.qty + f.qty";

    /// <summary>Months pass, and a plan is redone as a whole.</summary>
    internal override double UsualTurnover => 0.5;

    internal override async Task BeforeComparingAsync(Staging staging)
    {
        await HistoryItems.DescribeAsync(staging, "month", "(month + interval '1 month')::date - 1");
        await staging.SumRowsAsync();
        if (await staging.ScalarAsync<long?>(TooLarge) is { } line)
        {
            staging.Faults.Add(line, Qty, UsageFindings.SumTooLarge());
        }
    }
}
