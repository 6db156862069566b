using Hsu.Data.Files;
using Hsu.Data.Importing;
using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.stock</c>: the latest count of each pair.</summary>
internal sealed class StockTable() : InputTable(
    "stock", Known.Product, Known.AnyVendor, Known.Buyer, CountedOn, OnHand, OnOrder, Uncalled)
{
    public static readonly Column CountedOn = new("counted_on", "Counted on", Date);
    public static readonly Column OnHand = new("on_hand", "On hand", Quantity, "units") { IsRequired = true };
    public static readonly Column OnOrder = new("on_order", "On order", Quantity, "units") { Default = "0" };
    public static readonly Column Uncalled = new("uncalled_qty", "Left of the begun batch", Quantity, "units");

    private const string Repeated = """
        select line, on_hand::text from pg_temp.import_rows
        where line <> first_line and not contradicts and on_hand <> 0
        """;

    private const string OrdersKept = """
        select line, on_order::text from pg_temp.import_rows
        where is_changed and on_order > 0 and line = first_line and line > 0
        """;

    private const string OfRetiredPairs = """
        select pair_id from hsu.stock join hsu.pairs using (pair_id)
        where not active and buyer in (table pg_temp.import_buyers)
          and not exists (select from pg_temp.import_rows f where f.pair_id = stock.pair_id)
        """;

    public override string Content => "a count of stock";

    public override string Purpose => "Units on hand and on order, from which orders are proposed.";

    public override bool NamesPairs => true;

    public override bool CanBeSummed => true;

    public override string WhenLeftOut => "A pair that it lacks is counted as 0.";

    internal override IReadOnlyList<Column> Implied { get; } = [Known.AnyVendor, CountedOn];

    internal override bool ValuesBelongTogether => true;

    /// <summary>
    /// A delivery moves units from on order to on hand, and on a truck's day that happens to many pairs.
    /// </summary>
    internal override string ExplainsMove(Column column) =>
        column == OnOrder ? "f.on_order < t.on_order and f.on_hand > t.on_hand" : "false";

    internal override void CheckRow(RowValues row)
    {
        row.DoubtIfAhead(CountedOn, StockFindings.CountAhead);
        row[CountedOn] ??= row.Today;
        if (row[OnHand] is null)
        {
            row.Refuse(OnHand, StockFindings.OnHandEmpty());
        }

        // An ERP takes what was received from what was ordered, and a vendor may send a few too many.
        if (row.Has(OnOrder) && (row[OnOrder] ??= 0d) is < 0d)
        {
            row.Doubt(StockFindings.OverReceived, Excerpt.Value(row[OnOrder]));
            row[OnOrder] = 0d;
        }

        if (row[Uncalled] is < 0d)
        {
            row.Refuse(Uncalled, ValueFindings.Negative());
        }
    }

    internal override Task ChooseVendorsAsync(Staging staging) => staging.ExecuteAsync(SqlFile.Read("pooled_counts"));

    internal override Task BeforeComparingAsync(Staging staging) => staging.Options.Sum
        ? staging.SumRowsAsync((CountedOn, "max(counted_on)"), (Uncalled, "sum(uncalled_qty)"))
        : Task.CompletedTask;

    internal override async Task AfterComparingAsync(Staging staging)
    {
        await staging.ExecuteAsync(SqlFile.Read("older_counts"));
        await staging.WarnAsync("table pg_temp.import_older", StockFindings.OlderCount);
    }

    /// <summary>
    /// An ERP lists only what it has in stock, so an active pair that a complete file lacks has none.
    /// </summary>
    internal override async Task CompleteAsync(Staging staging)
    {
        await staging.RemoveAsync(OfRetiredPairs);
        long zeroed = await staging.ScalarAsync<long>(
            SqlFile.Read("uncounted_as_zero"), new { hasOnOrder = staging.Gives(OnOrder) });
        if (zeroed > 0)
        {
            staging.Notices.Add(StockFindings.CountedAsZero(zeroed));
        }
    }

    internal override async Task DoubtAsync(Staging staging)
    {
        await staging.WarnAsync(Repeated, StockFindings.CountedTwice);
        if (!staging.Gives(OnOrder))
        {
            await staging.WarnAsync(OrdersKept, StockFindings.OrderKept);
        }

        if (await staging.ExamplesAsync(SqlFile.Read("counts_left_out")) is { Count: > 0 } pairs)
        {
            staging.Notices.Add(StockFindings.KeepsOldCount(pairs));
        }
    }
}
