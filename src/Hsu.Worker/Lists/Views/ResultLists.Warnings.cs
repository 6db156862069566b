using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Warnings { get; } = new()
    {
        View = Views.Warnings,
        Name = "warnings",
        Noun = "warning",
        Summary = "the doubts about published plans, each with its remedy",
        Brief = ["product", "vendor", "buyer", "code", "message"],
        Fields =
        [
            .. ListField.Names,
            new("code", "Doubt and remedy", FieldKind.Group) { Sentence = "message" },
        ],
        Options =
        [
            new("code", Views.Warnings.Group!, "Doubt", "Only the warnings with this code.")
            {
                Choices =
                {
                    ["quality_worse"] = "Quality got worse",
                    ["quality_better"] = "Quality got better",
                    ["outside_limits"] = "Outside the limits",
                    ["no_recent_lots"] = "No recent lots",
                    ["old_usage"] = "Usage is old",
                    ["short_history"] = "Short history",
                    ["odd_month"] = "One odd month",
                    ["shared_item"] = "Vendors without shares",
                    ["demand_differs"] = "Vendors state different demands",
                    ["costly_safety_stock"] = "Costly safety stock",
                    ["lead_time_differs"] = "Lead time differs",
                    ["fractional_qty"] = "Part of a unit",
                    ["unlikely_input"] = "Unlikely figure",
                    ["long_lead_time"] = "Long lead time",
                    ["long_cover"] = "Batch lasts over a year",
                    ["freight_like_truck"] = "Truck counted twice",
                },
                Tone = code => code == "quality_better" ? null : "warn",
            },
        ],
        Empty = "There are no warnings: no published plan is in doubt.",
    };
}
