namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Forecasts { get; } = new()
    {
        Relation = "forecasts",
        Columns = ["product", "buyer", "month", "qty", "source", "pattern"],
        Key = [KeyColumn.Text("product"), KeyColumn.Text("buyer"), KeyColumn.Date("month")],
        Sorts = [new("product"), new("buyer"), new("month"), new("qty")],
        Filters =
            [new("pattern", FilterKind.Choice), new("month", FilterKind.FirstDate), new("month", FilterKind.LastDate)],
    };
}
