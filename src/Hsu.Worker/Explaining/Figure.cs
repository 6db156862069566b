using System.Globalization;
using Hsu.Data;
using Hsu.Planning;

namespace Hsu.Worker.Explaining;

/// <summary>Numbers as a planner reads them, in the terminal and on the pages.</summary>
internal static class Figure
{
    /// <summary>Two decimals, so that a column lines up. A figure that would vanish gets more.</summary>
    public static string Fixed(double value) => Math.Abs(value) switch
    {
        < 1e-9 => "0.00",
        < 0.01 => Format(value, "0.00" + new string('#', -1 - (int)Math.Floor(Math.Log10(Math.Abs(value))))),
        _ => Format(value, "N2"),
    };

    public static string Signed(double value) => value >= 1e-9 ? $"+{Fixed(value)}" : Fixed(value);

    /// <summary>Two digits, for a figure that rests on guesses.</summary>
    public static string Roughly(double value) => Short(ToDigits(value, 2));

    public static double ToDigits(double value, int significant) =>
        double.Parse(value.ToString($"G{significant}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>What stands beneath a joint saving in a table. Null where the buyer's part is not known.</summary>
    public static string? BuyersPart(double? saving) => saving is { } own ? $"buyer {Fixed(own)}" : null;

    /// <summary>For a sentence: two decimals at most, or four digits below 1.</summary>
    public static string Short(double value) => Format(value, Math.Abs(value) < 1 ? "G4" : "#,0.##");

    /// <summary>An input, with enough decimals to recognise it.</summary>
    public static string Input(double value) => Format(value, Math.Abs(value) < 0.001 ? "G6" : "#,0.######");

    public static string Percent(double fraction) => Percentage.Of(fraction);

    public static string Units(double quantity) => Short(quantity) is var text and not "1" ? $"{text} units" : "1 unit";

    public static string Count(long count, string one, string? many = null) =>
        $"{count:N0} {(count == 1 ? one : many ?? one + "s")}";

    public static string Deliveries(long count) => Count(count, "delivery", "deliveries");

    /// <summary>Such as "USD per batch" or "units a year".</summary>
    public static string UnitOf(InputColumn column, string currency) =>
        column.Kind == InputKind.Money ? $"{currency} {column.Unit}" : column.Unit;

    /// <summary>Such as "7 deliveries of 791 units".</summary>
    public static string Terms(in Plan plan) => $"{Deliveries(plan.Deliveries)} of {Units(plan.DeliveryQty)}";

    public static string Yearly(double amount, string currency) => $"{Fixed(amount)} {currency} a year";

    /// <summary>An input's value with its unit: "25 USD per delivery", or "99.5%".</summary>
    public static string Amount(InputColumn column, double value, string currency) =>
        column.Kind == InputKind.Fraction ? $"{Input(100 * value)}%"
        : (value, column.Unit) switch
        {
            (1, "units") => "1 unit",
            (1, "days") => "1 day",
            (1, "deliveries") => "1 delivery",
            _ => $"{Input(value)} {UnitOf(column, currency)}",
        };

    /// <summary>An input inside a sentence: "freight cost" on the pages, and "freight_cost" in the terminal.</summary>
    public static string NameOf(InputColumn column, bool useLabels) =>
        useLabels ? column.Label.ToLowerInvariant() : column.Name;

    /// <summary>A time to the minute in the schedule's zone, which the reader must be told of nearby.</summary>
    public static string Time(DateTime utc, TimeZoneInfo zone) =>
        $"{TimeZoneInfo.ConvertTime(new DateTimeOffset(utc, TimeSpan.Zero), zone):yyyy-MM-dd HH:mm}";

    private static string Format(double value, string format) =>
        value.ToString(Math.Abs(value) < 1e15 ? format : "G6", CultureInfo.InvariantCulture);
}
