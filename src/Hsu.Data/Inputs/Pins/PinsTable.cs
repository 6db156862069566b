using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.pins</c>: the counts and sizes of deliveries that a planner has fixed.</summary>
internal sealed class PinsTable()
    : InputTable("pins", Known.Product, Known.Vendor, Known.Buyer, Deliveries, DeliveryQty, Until, Reason)
{
    public static readonly Column Deliveries = new("deliveries", "Deliveries a batch", ColumnKind.Count, "deliveries");
    public static readonly Column DeliveryQty = new("delivery_qty", "Size of a delivery", ColumnKind.Quantity, "units");
    public static readonly Column Until = new("until", "Until", ColumnKind.Date) { MayBeNever = true };
    public static readonly Column Reason = new("reason", "Reason", ColumnKind.Text);

    /// <summary>SQL for who is writing: the role, after the page or the tool that it came through.</summary>
    public const string Author =
        "concat_ws(' as ', nullif(current_setting('hsu.changed_through', true), ''), session_user)";

    private const string Empty = """
        select line, count(*) over () from pg_temp.import_rows where deliveries is null and delivery_qty is null
        order by line limit @limit
        """;

    private const string Ended = """
        select line, to_char(until, 'YYYY-MM-DD') from pg_temp.import_rows
        where (is_new or is_changed) and until < @today::date
        """;

    private const string Edits = """
        select line, null::text, pinned_by, pinned_at from pg_temp.import_rows join hsu.pins using (pair_id)
        where line = any(@lines) and pinned_at > now() - make_interval(days => @days)
        """;

    public override string Content => "a list of pins";

    public override string Purpose => "Counts or sizes of deliveries that the plans must keep to.";

    public override bool NamesPairs => true;

    internal override IReadOnlyList<Column> OneOf { get; } = [DeliveryQty, Deliveries];

    internal override bool ValuesBelongTogether => true;

    internal override IReadOnlyList<(string Column, string Sql)> Stamps { get; } =
        [("pinned_by", Author), ("pinned_at", "now()")];

    internal override void CheckRow(RowValues row)
    {
        foreach (var column in OneOf.Reverse().Where(column => row[column] is <= 0d))
        {
            row.Refuse(column, PinFindings.NotPositive());
        }
    }

    internal override async Task AfterComparingAsync(Staging staging)
    {
        var rows = await staging.QueryAsync<(long Line, long Total)>(Empty);
        rows.ForEach(row => staging.Faults.Add(new Place(row.Line, [Deliveries, DeliveryQty]), PinFindings.NoTerms()));
        staging.Faults.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
    }

    internal override Task DoubtAsync(Staging staging) => staging.WarnAsync(Ended, PinFindings.AlreadyEnded);

    internal override Task<List<RecentEdit>> RecentEditsAsync(Staging staging, long[] lines) =>
        RecentEdit.ReadAsync(staging, Edits, lines);
}
