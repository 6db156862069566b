using Hsu.Data.Files;
using Hsu.Data.Importing;
using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Inputs;

/// <summary>
/// <c>hsu.open_orders</c>: the purchase lines that have not yet arrived. On its way in, a line that is closed or fully
/// received has an open quantity of 0. It is not stored, and it removes the stored line with its key.
/// </summary>
internal sealed class OpenOrdersTable() : InputTable(
    "open_orders",
    Known.Product, Known.ItemsVendor, Known.Buyer, OrderRef, DueOn, OpenQty, Ordered, Received, Status, Closed)
{
    public static readonly Column OrderRef =
        new("order_ref", "Order", ColumnKind.Name) { IsKey = true, IsRequired = true };

    public static readonly Column DueOn =
        new("due_on", "Due on", Date) { IsKey = true, IsRequired = true, IsNeededOnlyIfStored = true };

    public static readonly Column OpenQty = new("open_qty", "Still to come", Quantity, "units") { IsRequired = true };
    public static readonly Column Ordered = new("ordered_qty", "Ordered", Quantity, "units") { StandsFor = OpenQty };

    public static readonly Column Received =
        new("received_qty", "Received so far", Quantity, "units") { IsStored = false, GoesWith = Ordered };

    public static readonly Column Status = new("status", "Status", Text) { IsStored = false, GoesWith = OpenQty };
    public static readonly Column Closed = new("closed", "Closed", Flag) { IsStored = false, GoesWith = OpenQty };

    // Such a line says nothing new, so it does not matter if its pair is unknown.
    private const string DropClosedAndUnknown = """
        delete from pg_temp.import_file f
        where open_qty = 0 and not exists (
            select from hsu.open_orders t join hsu.pairs p using (pair_id)
            where (p.product, p.buyer, t.order_ref, t.due_on) = (f.product, f.buyer, f.order_ref, f.due_on))
        """;

    private const string NowClosed = """
        select pair_id, order_ref, due_on from pg_temp.import_rows where open_qty = 0 and not is_new
        """;

    private const string NamesOfClosed = """
        select array[product, vendor, buyer, order_ref] from pg_temp.import_rows where open_qty = 0 and not is_new
        """;

    private const string CountStillOpen = "select count(*) from pg_temp.import_rows where open_qty > 0 and not is_new";

    private const string DropClosed = "delete from pg_temp.import_rows where open_qty = 0";

    private const string SpeaksForNobody =
        "select not exists (table pg_temp.import_buyers) and exists (select from hsu.open_orders)";

    // A buyer whose last order has arrived drops out of the list, and its stored lines then grow overdue.
    private const string OtherBuyersOverdue = """
        select array[buyer] from hsu.open_orders join hsu.pairs using (pair_id)
        where buyer not in (table pg_temp.import_buyers) group by buyer having max(due_on) < @today::date
        """;

    private const string LongOverdue = """
        select line, concat(left(order_ref, 25), ' due on ', to_char(due_on, 'YYYY-MM-DD')) from pg_temp.import_rows
        where is_new and due_on < @today::date - 365
        """;

    public override string Content => "a list of open orders";

    public override string Purpose => "The purchase lines that have not yet arrived, each with its due date.";

    public override bool NamesPairs => true;

    internal override IReadOnlyList<Column> Implied { get; } = [Known.ItemsVendor];

    /// <summary>Lines arrive every day, so a good part of last week's is gone.</summary>
    internal override double UsualTurnover => 0.5;

    internal override void CheckRow(RowValues row) => OrderLine.Check(row);

    /// <summary>A closed line that is left out needs no vendor.</summary>
    internal override Task ChooseVendorsAsync(Staging staging) => DropClosedLinesAsync(staging);

    internal override async Task BeforeComparingAsync(Staging staging)
    {
        await DropClosedLinesAsync(staging);
        await staging.SumRowsAsync();
        if (await staging.ScalarAsync<long?>("select min(line) from pg_temp.import_file where open_qty > 1e15")
            is { } line)
        {
            staging.Faults.Add(line, OpenQty, OrderFindings.SumTooLarge());
        }
    }

    internal override async Task AfterComparingAsync(Staging staging)
    {
        await FeedDoubts.FindEmptiedAsync(
            staging, OpenQty, NamesOfClosed, await staging.ScalarAsync<long>(CountStillOpen), UsualTurnover);
        if (staging.Options.Complete)
        {
            return;
        }

        if (await LeftOut.ExamplesAsync(staging) is { Count: > 0 } lines)
        {
            staging.Notices.Warn(OrderFindings.LinesStay(lines));
        }

        await staging.RemoveAsync(NowClosed);
        await staging.ExecuteAsync(DropClosed);
    }

    internal override async Task CompleteAsync(Staging staging)
    {
        if (await staging.ScalarAsync<bool>(SpeaksForNobody))
        {
            staging.Notices.Warn(OrderFindings.NoBuyerNamed());
        }
        else if (await staging.ExamplesAsync(OtherBuyersOverdue) is { Count: > 0 } buyers)
        {
            staging.Notices.Add(OrderFindings.OtherBuyersStay(buyers));
        }

        await LeftOut.FindAsync(staging);
        await staging.RemoveAsync($"select pair_id, order_ref, due_on from pg_temp.import_left_out union {NowClosed}");
        await staging.ExecuteAsync(DropClosed);
    }

    internal override Task DoubtAsync(Staging staging)
    {
        if (staging.Gives(Ordered) && !staging.Gives(Received))
        {
            staging.Notices.Add(OrderFindings.NothingReceived());
        }

        return staging.WarnAsync(LongOverdue, OrderFindings.LongOverdue);
    }

    private static async Task DropClosedLinesAsync(Staging staging)
    {
        long closed = await staging.ScalarAsync<long>("select count(*) from pg_temp.import_file where open_qty = 0");
        if (closed > 0)
        {
            staging.Notices.Add(OrderFindings.NotOpen(closed), firstOnly: true);
            await staging.ExecuteAsync(DropClosedAndUnknown);
        }
    }
}
