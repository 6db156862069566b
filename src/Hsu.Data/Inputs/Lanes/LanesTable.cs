using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Planning;
using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.lanes</c>: the trucks that the products of a vendor share.</summary>
internal sealed class LanesTable() : InputTable(
    "lanes", Known.AnyVendor, Known.AnyBuyer, Known.AnyCurrency, Days, TruckCost, EveryWeeks, MinTruckValue)
{
    public static readonly Column Days =
        new("weekdays", "Delivery days", Text) { Default = $"{Weekdays.MondayToFriday}", RefusesSlips = true };

    public static readonly Column TruckCost =
        new("truck_cost", "Cost of a truck", Money, "per truck") { RefusesSlips = true };

    public static readonly Column EveryWeeks =
        new("every_weeks", "Agreed weeks between trucks", Count, "weeks") { RefusesSlips = true };

    public static readonly Column MinTruckValue =
        new("min_truck_value", "Least value of a truck", Money, "per truck") { RefusesSlips = true };

    /// <summary>The bound of the table's constraints.</summary>
    public const double LargestAmount = 1e15;

    private const string Signs = """
        select min(line), sign, currency from pg_temp.import_file
        where sign is not null and currency is not null group by 2, 3 order by 1
        """;

    public override string Content => "a list of lanes";

    public override string Purpose => "Each vendor's delivery days and cost of a truck, which its products then share.";

    internal override IReadOnlyList<Column> Implied => Keys;

    /// <summary>A row with names alone puts a vendor's products on one truck each working day.</summary>
    internal override bool MayBeKeysAlone => true;

    internal override void CheckRow(RowValues row)
    {
        row.DoubtCurrency(Known.AnyCurrency);
        if (row[Days] is string text)
        {
            if (Weekdays.TryParse(text, out var weekdays))
            {
                row[Days] = $"{weekdays}";
            }
            else
            {
                row.Refuse(Days, LaneFindings.NoWeekdays());
            }
        }

        if (row[EveryWeeks] is < 1d or > 52d)
        {
            row.Refuse(EveryWeeks, LaneFindings.WeeksOutOfRange());
        }

        CheckAmount(row, TruckCost);
        CheckAmount(row, MinTruckValue);
        if ((row[TruckCost] ?? row[MinTruckValue]) is not null && row[Known.AnyCurrency] is null)
        {
            row.Refuse(Known.AnyCurrency, LaneFindings.MoneyWithoutCurrency());
        }
    }

    internal override async Task DoubtAsync(Staging staging)
    {
        NameDoubts.TellIfForAll(staging);
        foreach (var (line, sign, currency) in await staging.QueryAsync<(long, string, string)>(Signs))
        {
            if (!Files.Values.CurrencySign.Agree(sign, currency))
            {
                staging.Notices.Warn(LaneFindings.OtherCurrency(line, sign, currency), firstOnly: true);
            }
        }

        await staging.WarnAsync(SqlFile.Read("lanes_without_pairs"), LaneFindings.MatchesNoPair);
    }

    private static void CheckAmount(RowValues row, Column column)
    {
        if (row[column] is < 0d or > LargestAmount)
        {
            row.Refuse(column, LaneFindings.AmountOutOfRange());
        }
    }
}
