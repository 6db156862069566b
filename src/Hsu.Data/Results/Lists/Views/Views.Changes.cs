namespace Hsu.Data.Results;

public static partial class Views
{
    /// <summary>The cause as data, for a row of <c>hsu.plan_changes</c> that is called <c>line</c>.</summary>
    internal const string CauseParts = """
        (select cause_parts::text from hsu_internal.order_changes c
         where (c.run_id, c.pair_id) = (line.run_id, line.pair_id)) as cause_parts
        """;

    private const string CostChange = "coalesce(new_total_cost, 0) - coalesce(old_total_cost, 0)";

    public static ListView Changes { get; } = new()
    {
        Relation = "plan_changes",
        Table = """
            (select *, case when old_deliveries is null then 'added' when new_deliveries is null then 'withdrawn'
                            else 'changed' end as kind
             from hsu_internal.all_order_changes)
            """,
        Columns =
        [
            .. ListView.PairColumns, "run_id", "changed_at", "kind", "old_deliveries", "new_deliveries",
            "old_delivery_qty", "new_delivery_qty", "old_reorder_point", "new_reorder_point", "old_total_cost",
            "new_total_cost", "cause",
        ],
        Nullable =
        [
            "old_deliveries", "new_deliveries", "old_delivery_qty", "new_delivery_qty", "old_reorder_point",
            "new_reorder_point", "old_total_cost", "new_total_cost",
        ],
        Key = [KeyColumn.PairId, KeyColumn.Whole("run_id")],
        Order = $"abs({CostChange}) desc, pair_id, run_id",
        Extras = [$"{CostChange} as cost_change", CauseParts],
        Sorts =
        [
            .. ListSort.Names,
            new("delivery_qty", "coalesce(abs(ln(new_delivery_qty) - ln(old_delivery_qty)), -1)"),
            new("cost_change", $"abs({CostChange})"),
            new("kind"),
        ],
        Filters = [new("run_id", FilterKind.Run), new("kind", FilterKind.Choice)],
    };
}
