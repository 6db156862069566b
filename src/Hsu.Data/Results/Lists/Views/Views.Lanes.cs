namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Lanes { get; } = new()
    {
        Relation = "lane_plans",
        Columns =
        [
            "vendor", "buyer", "currency", "pairs", "truck_every_days", "lane_cost", "separate_cost",
            "shorter_every_days", "shorter_cost", "longer_every_days", "longer_cost",
        ],
        Nullable =
            ["lane_cost", "separate_cost", "shorter_every_days", "shorter_cost", "longer_every_days", "longer_cost"],
        Key = [KeyColumn.Text("vendor"), KeyColumn.Text("buyer"), KeyColumn.Text("currency")],
        Sorts =
        [
            new("vendor"),
            new("buyer"),
            new("pairs"),
            new("truck_every_days"),
            new("lane_cost", "coalesce(lane_cost, 0)"),
            new("separate_cost", "coalesce(separate_cost, 0)"),
        ],
    };
}
