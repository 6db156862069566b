using Hsu.Data.Results;
using Hsu.Planning;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Alerts { get; } = new()
    {
        View = Views.Alerts,
        Name = "alerts",
        Noun = "alert",
        Summary = "what will run short, is overdue, or cannot be ordered, the most urgent first",
        Brief = ["product", "vendor", "buyer", "code", "message"],
        Fields =
        [
            .. ListField.Names,
            new("on_date", "Date", FieldKind.Date),
            new("value", "Value", FieldKind.Money) { IsOptional = true },
            new("code", "Trouble and remedy", FieldKind.Group) { Sentence = "message" },
        ],
        Options =
        [
            new("code", Views.Alerts.Group!, "Trouble", "Only the alerts with this code.")
            {
                Choices =
                {
                    [AlertCode.RunsShort] = "Runs short",
                    [AlertCode.Overdue] = "Overdue",
                    [AlertCode.NoLeadTime] = "No lead time",
                    [AlertCode.NoCount] = "No count",
                    [AlertCode.OldCount] = "Old count",
                },
                Tone = code => code == AlertCode.RunsShort ? "failed" : "warn",
            },
        ],
        Remark = async (database, _, _, cancel) => await SupplyOutlook.AwaitsRunAsync(database, cancel)
            ? "Counts or open orders have changed since the last run, and the alerts do not know of that yet."
            : null,
        FirstSort = "on_date",
        Empty = "The last run found nothing that runs short, is overdue or cannot be ordered. It can tell only for " +
            "buyers whose stock is counted.",
        Legend = "Shortages come first, by date and then by value. The value is that of the most that is missing, " +
            "or of what is overdue.",
    };
}
