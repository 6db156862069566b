namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Warnings { get; } = new()
    {
        Relation = "plan_warnings",
        Table = "hsu_internal.warnings",
        Columns = [.. ListView.PairColumns, "code", "message"],
        Key = [KeyColumn.PairId, KeyColumn.Text("code")],
        Sorts = [.. ListSort.Names, new("code")],
        Filters = [new("code", FilterKind.Choice)],
    };
}
