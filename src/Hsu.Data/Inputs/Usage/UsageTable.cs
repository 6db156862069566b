using Hsu.Data.Files;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Histories;
using Hsu.Data.Importing;
using static Hsu.Data.Files.Histories.HistoryLayout;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.usage</c>: what each buyer used of each product, by day or by longer period.</summary>
internal sealed class UsageTable() : InputTable(
    "usage", Known.Product, Known.Buyer, UsedOn, Days, Qty, Year, Month, Week, FirstPeriod, LatestPeriod, Length)
{
    public static readonly Column UsedOn =
        new("used_on", "Day or period of use", ColumnKind.Date) { IsKey = true, IsRequired = true };

    public static readonly Column Qty =
        new("qty", "Quantity used", ColumnKind.Quantity, "units") { IsRequired = true, OtherUnit = Unit.NegatedName };

    public override string Content => "a history of use";

    public override string Purpose => "What was used, by movement, week or month, from which demand is forecast.";

    public override bool CanBeComplete => false;

    internal override HistoryLayout History { get; } = new(UsedOn, Qty, UsageRecords.From);

    internal override IReadOnlyList<Column> Implied => Columns;

    internal override bool ValuesBelongTogether => true;

    internal override string Merge => "qty = t.qty + f.qty";

    internal override string BeforeMerge => SqlFile.Read("cut_before_merge");

    /// <summary>Two periods of an item that share a day would count its use twice.</summary>
    internal override string Clash(string t, string f) =>
        $"{t}.product = {f}.product and {t}.buyer = {f}.buyer " +
        $"and {t}.used_on < {f}.used_on + {f}.days and {f}.used_on < {t}.used_on + {t}.days";

    /// <summary>The month so far grows every night, and a week may take a month's place.</summary>
    internal override string ExplainsMove(Column column) => "f.days <> t.days";

    internal override Task CompareAsync(Staging staging) => UsageComparison.RunAsync(staging);
}
