using Hsu.Data.Results;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>One line of a pair's history: a changed value, a pin, or its coming and going.</summary>
internal sealed record HistoryLine(DateTime At, string Subject, string Change, string By)
{
    /// <summary>Both kinds together, newest first.</summary>
    public static HistoryLine[] Of(
        IEnumerable<InputHistoryRow> values, IEnumerable<PairEvent> events, string currency) =>
    [
        .. values
            .Select(row => new HistoryLine(
                row.ChangedAt,
                PlainWords.Label(row.Input),
                PlainWords.Change(new(row.Input, row.OldValue, row.NewValue), currency),
                row.ChangedBy))
            .Concat(events.Select(Of))
            .OrderByDescending(line => line.At),
    ];

    private static HistoryLine Of(PairEvent row)
    {
        string pin = $"{PinWording.Terms(new(row.Deliveries, row.DeliveryQty))}, {PinWording.End(row.Until)}, set by " +
            row.PinnedBy + (row.Reason is null ? "" : $": {row.Reason}");
        var (subject, change) = row.Event switch
        {
            "pinned" => ("Pinned", $"To {pin}"),
            "unpinned" => ("Unpinned", $"It was {pin}"),
            _ => ("The pair", row.Event),
        };
        return new(row.HappenedAt, subject, change, row.ChangedBy);
    }
}
