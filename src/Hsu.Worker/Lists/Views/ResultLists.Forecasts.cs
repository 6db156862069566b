using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Forecasts { get; } = new()
    {
        View = Views.Forecasts,
        Name = "forecasts",
        Noun = "month",
        Summary = "the use that is expected of each item in each of the next twelve months",
        Brief = ["product", "buyer", "month", "qty", "source", "pattern"],
        Fields =
        [
            new("product", "Product", FieldKind.Name)
            {
                Link = row => $"/plans?q={Uri.EscapeDataString($"{row["product"]} {row["buyer"]}")}",
            },
            ListField.Buyer,
            new("month", "Month", FieldKind.Month),
            new("qty", "Expected use", FieldKind.Number, "units"),
            new("pattern", "Pattern", FieldKind.Group),
        ],
        Options =
        [
            new("pattern", Views.Forecasts.Group!, "Pattern", "Only the items with this pattern of use.")
            {
                Choices =
                {
                    [DemandPattern.Steady] = "Steady",
                    [DemandPattern.Seasonal] = "Seasonal",
                    [DemandPattern.Erratic] = "Erratic",
                    [DemandPattern.Sporadic] = "Sporadic",
                    [DemandPattern.Young] = "Young",
                    [DemandPattern.Dying] = "Dying",
                    [DemandPattern.NoHistory] = "No history",
                },
                Tone = _ => "quiet",
            },
            new("from", Views.Forecasts.Filters[1], "From", "Only the months that begin on this day or later."),
            new("until", Views.Forecasts.Filters[2], "Until", "Only the months that begin on this day or earlier."),
        ],
        Empty = "There are no forecasts. They come with the first run after a history of usage is loaded.",
        Legend = "Where the company has its own figure for a month, that is shown. A pair's page tells the two apart.",
    };
}
