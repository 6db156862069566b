using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Pages.Supply;

/// <summary>The cells and links that the tables of deliveries, trucks and alerts share.</summary>
internal static class DeliveryText
{
    public const string Nothing = "–";

    public static string Date(DateOnly? day) => day is { } known ? $"{known:O}" : Nothing;

    /// <summary>Such as "Mon 2026-03-02".</summary>
    public static string Weekday(DateOnly day) => $"{day.DayOfWeek.ToString()[..3]} {day:O}";

    /// <summary>Whole units from 100 up, since a schedule is no more exact than that.</summary>
    public static string Qty(double? units) =>
        units is { } known ? Figure.Short(Math.Abs(known) < 100 ? known : Math.Round(known)) : Nothing;

    public static string Money(double? amount, string currency) =>
        amount is { } known ? $"{Figure.Fixed(known)} {currency}" : Nothing;

    /// <summary>The badge for a day to order on, once it has come.</summary>
    public static string? Due(DateOnly? orderOn, DateOnly today) =>
        orderOn < today ? "overdue" : orderOn == today ? "due" : null;

    public static string Batch(DeliveryLine line) => line switch
    {
        { BatchNo: null } => Nothing,
        { BatchNo: 0 } => "the begun one",
        { StartBatchOn: { } start } => $"{line.BatchNo}, to start on {start:O}",
        _ => $"{line.BatchNo}",
    };

    public static string LinkTo(Truck truck) => QueryHelpers.AddQueryString(
        "/truck",
        (KeyValuePair<string, string?>[])
        [
            new("vendor", truck.Vendor), new("buyer", truck.Buyer), new("currency", truck.Currency),
            new("on", $"{truck.ArrivesOn:O}"),
        ]);
}
