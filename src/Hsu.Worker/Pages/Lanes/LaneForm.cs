using System.Globalization;
using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Snapshots;
using Hsu.Planning;
using Hsu.Worker.Pages.Editing;

namespace Hsu.Worker.Pages.Lanes;

/// <summary>The terms of a lane as the fields of a form.</summary>
internal sealed class LaneForm
{
    private const string Days = "weekdays", Cost = "truck_cost", Weeks = "every_weeks", Least = "min_truck_value";

    /// <param name="posted">What was typed. Without it, the fields show the terms in force.</param>
    public LaneForm(LaneName lane, StoredLane stored, IFormCollection? posted = null)
    {
        (Lane, Stored) = (lane, stored);
        var now = stored.Terms;
        Fields =
        [
            new(Days, "Delivery days", "", "Such as Mon,Thu. With one truck a week or fewer, it comes on the first."),
            new(Cost, "Cost of a truck", lane.Currency, "A pair's freight cost is then that of one more line on it."),
            new(Weeks, "Agreed rhythm", "weeks", "Empty lets Hsu choose. 1 is a truck on every listed day."),
            new(Least, "Least value of a truck", lane.Currency, "The schedule fills a truck up to this value."),
        ];

        var days = Read(Fields[0], $"{now?.Weekdays ?? Weekdays.MondayToFriday}", ReadDays);
        double? cost = Number(Fields[1], now?.TruckCost, InputKind.Money, 0, LaneEditor.LargestAmount);
        double? weeks = Number(Fields[2], now?.EveryWeeks, InputKind.Count, 1, LaneTerms.MostWeeks);
        double? least = Number(Fields[3], now?.MinTruckValue, InputKind.Money, 0, LaneEditor.LargestAmount);
        Terms = Fields.Any(field => field.Error is not null) ? null : new LaneTerms(days!, cost, (int?)weeks, least);

        double? Number(LaneField field, double? inForce, InputKind kind, double lowest, double highest)
        {
            string printed = inForce?.ToString(CultureInfo.InvariantCulture) ?? "";
            return Read(field, printed, text =>
            {
                double? value = text == printed ? inForce : TypedValue.Number(field.Label, text, kind, lane.Currency);
                field.Doubt = text != printed && value is { } number
                    ? NumberDoubt.About(field.Name, field.Label, kind, text, number)
                    : null;
                return value < lowest || value > highest
                    ? throw new UsageException(
                        $"{field.Label} is {text}, and it must be from {lowest} to {highest:N0}. " +
                        "Correct it, or leave it empty.")
                    : value;
            });
        }

        T? Read<T>(LaneField field, string printed, Func<string, T> parse)
        {
            field.Text = posted?[field.Name] is [{ } typed, ..] ? typed.Trim() : printed;
            try
            {
                return parse(field.Text);
            }
            catch (UsageException refusal)
            {
                field.Error = refusal.Message;
                return default;
            }
        }
    }

    public LaneName Lane { get; }

    public StoredLane Stored { get; }

    public IReadOnlyList<LaneField> Fields { get; }

    /// <summary>What the fields say. Null where one of them cannot be read.</summary>
    public LaneTerms? Terms { get; }

    /// <summary>Names the result that the page shows, which only then can be saved. Null where it shows none.</summary>
    public string? Shown { get; set; }

    public string Address =>
        $"{VendorModel.Link(Lane.Vendor, "/lane")}&buyer={Uri.EscapeDataString(Lane.Buyer)}" +
        $"&currency={Uri.EscapeDataString(Lane.Currency)}";

    private static Weekdays ReadDays(string text) =>
        text == "" ? Weekdays.MondayToFriday
        : Weekdays.TryParse(text, out var days) ? days
        : throw new UsageException(
            $"Delivery days is \"{text}\", which is no list of weekdays. Write it as Mon,Thu or Mon-Fri.");
}
