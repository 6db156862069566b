using Hsu.Data.Results;

namespace Hsu.Worker.Pages.Supply;

/// <summary>
/// Deliveries in a table: those of one truck, each led by its product, or of one item, led by their day.
/// </summary>
internal sealed record LineTable(IReadOnlyList<DeliveryLine> Lines, DateOnly Today, bool IsOfTruck)
{
    public bool ShowsVendors { get; } = Lines.Any(line => line.Vendor != Lines[0].Vendor);

    public bool ShowsValues { get; } = Lines.Any(line => line.Value is not null);
}
