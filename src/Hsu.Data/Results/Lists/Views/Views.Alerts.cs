using Hsu.Planning;

namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Alerts { get; } = new()
    {
        Relation = "supply_alerts",
        Table = "hsu_internal.alerts",
        Columns = [.. ListView.PairColumns, "code", "on_date", "qty", "value", "order_ref", "message", "line_no"],
        Nullable = ["on_date", "qty", "value", "order_ref"],
        Key = [KeyColumn.PairId, KeyColumn.Whole("line_no")],
        Order = $"code <> '{AlertCode.RunsShort}', on_date, value desc nulls last, pair_id, line_no",
        Sorts =
        [
            .. ListSort.Names,

            // The same order as one value: shortages first, then by date, then the largest value first.
            new("on_date", $"""
                array[(code <> '{AlertCode.RunsShort}')::integer, coalesce(on_date - date '0001-01-01', 1e9),
                      -coalesce(value, 0)]
                """),
            new("value", "coalesce(value, 0)"),
        ],
        Filters = [new("code", FilterKind.Choice)],
    };
}
