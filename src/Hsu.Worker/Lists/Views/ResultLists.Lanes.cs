using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Lanes { get; } = new()
    {
        View = Views.Lanes,
        Name = "lanes",
        Noun = "lane",
        Summary = "how often each vendor's truck comes, what that costs, and what the next rhythms would",
        Brief = Views.Lanes.Columns,
        Fields =
        [
            ListField.Vendor,
            ListField.Buyer,
            new("pairs", "Plans", FieldKind.Number),
            new("truck_every_days", "A truck every", FieldKind.Number, "days"),
            new("lane_cost", "Cost", FieldKind.Money, "a year"),
            new("separate_cost", "Each product alone", FieldKind.Money, "a year"),
            new("shorter_cost", "More often", FieldKind.Money, "a year"),
            new("longer_cost", "Less often", FieldKind.Money, "a year"),
        ],
        Empty = "No vendor's products share a truck yet. Load a file of lanes, such as samples/lanes.csv.",
        Legend = "Costs are those of buyer and vendor together, with trucks and safety stock. \"More often\" and " +
            "\"less often\" are the next shorter and longer rhythms. One of them can be cheaper where the rhythm is " +
            "agreed, or is kept for being within 2% of the cheapest. A vendor's page names them.",
    };
}
