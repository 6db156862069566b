using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    /// <summary>The pages show the trucks among the orders, and on each vendor's page.</summary>
    public static ResultList Trucks { get; } = new()
    {
        View = Views.Trucks,
        Name = "trucks",
        Noun = "truck",
        Summary = "what each vendor delivers to each buyer on one day",
        Brief = Views.Trucks.Columns,
        Fields = [new("truck_note", "Note", FieldKind.Name) { IsOptional = true }],
        Options =
        [
            new("by", Views.Trucks.Filters[0], "To order by", "Only the trucks with something to order by this day."),
            new("on", Views.Trucks.Filters[1], "Arriving on", "Only the trucks that arrive on this day."),
        ],
        Empty = NothingScheduled,
        HasPage = false,
    };
}
