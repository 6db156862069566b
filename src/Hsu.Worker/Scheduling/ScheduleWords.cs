using System.Globalization;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Scheduling;

/// <summary>Says the usual schedules as a planner would. Any other keeps its cron, which cannot mislead.</summary>
internal static class ScheduleWords
{
    private const int MostTimes = 4;

    public static string Of(string cron, TimeZoneInfo zone)
    {
        // In Quartz's dialect, whichever it was written in.
        string[] fields = Schedule.Parse(cron, zone).CronExpressionString
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string? words = fields is ["0", var minutes, var hours, var dates, "*", var weekdays, .. [] or ["*"]]
            && Days(dates, weekdays) is { } days
            && Times(minutes, hours) is { } times
            ? $"{days} {times}"
            : null;
        return $"{words ?? $"by the cron \"{cron}\""}, {zone.Id}";
    }

    private static string? Days(string dates, string weekdays) => (dates, weekdays) switch
    {
        ("*" or "?", "*" or "?") => "every day",
        ("L", "*" or "?") => "on the last day of each month",
        (_, "*" or "?") when Numbers(dates) is { } numbers =>
            $"on day {WordList.And(numbers)} of each month",
        ("*" or "?", _) when weekdays.IndexOfAny(['#', 'L']) < 0 => Weekdays(weekdays),
        _ => null,
    };

    /// <summary>Asks Quartz, which knows the field's names, ranges and steps, about each day of a week.</summary>
    private static string Weekdays(string field)
    {
        var cron = Schedule.Parse($"0 0 0 ? * {field}", TimeZoneInfo.Utc);
        var monday = new DateTimeOffset(2001, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var days = Enumerable.Range(0, 7).Select(day => monday.AddDays(day)).Where(cron.IsSatisfiedBy).ToList();
        return days.Count == 7 ? "every day"
            : days.Count > 2 && (days[^1] - days[0]).Days == days.Count - 1 ? $"{days[0]:dddd} to {days[^1]:dddd}"
            : $"every {WordList.And(days.Select(day => $"{day:dddd}"))}";
    }

    private static string? Times(string minutes, string hours) => (Numbers(minutes), Numbers(hours)) switch
    {
        ([0], null) when hours == "*" => "on the hour",
        ([var minute], null) when hours == "*" => $"at {minute} past each hour",
        ({ } each, { } every) when each.Count * every.Count <= MostTimes =>
            $"at {WordList.And(every.SelectMany(hour => each.Select(minute => $"{hour:00}:{minute:00}")))}",
        _ => null,
    };

    /// <summary>Null unless the field is a plain list.</summary>
    private static List<int>? Numbers(string field) => field.All(c => c == ',' || char.IsAsciiDigit(c))
        ? [.. field.Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture)).Distinct().Order()]
        : null;
}
