using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Changes { get; } = new()
    {
        View = Views.Changes,
        Name = "changes",
        Noun = "change",
        Summary = "the orders that a run changed, and why, the largest change in cost first",
        Brief =
        [
            "product", "vendor", "buyer", "kind", "old_deliveries", "new_deliveries", "old_delivery_qty",
            "new_delivery_qty", "old_reorder_point", "new_reorder_point", "cause",
        ],
        Fields =
        [
            .. ListField.Names,
            new("deliveries", "Deliveries", FieldKind.OldAndNew, "a batch"),
            new("delivery_qty", "Size", FieldKind.OldAndNew, "units"),
            new("reorder_point", "Reorder at", FieldKind.OldAndNew, "units"),
            new("cost_change", "Change in cost", FieldKind.MoneyChange, "a year"),
            new("kind", "Cause", FieldKind.Group) { Sentence = "cause" },
        ],
        Options =
        [
            new("run", Views.Changes.ByRun!, "Run", "Only this run's changes."),
            new("kind", Views.Changes.Group!, "Kind", "Only the changes of this kind.")
            {
                Choices = { ["changed"] = "Changed", ["withdrawn"] = "Withdrawn", ["added"] = "Added" },
                Tone = kind => kind == "withdrawn" ? "failed" : null,
            },
        ],
        FirstSort = "-cost_change",
        Empty = "The run changed no order.",
        Legend = "An order has changed where its count of deliveries has, or its size or its reorder point has " +
            "moved by more than 1%. Changes in cost are sorted by their size, whatever the sign and the currency.",
    };
}
