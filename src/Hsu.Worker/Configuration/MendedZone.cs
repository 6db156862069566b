using System.Collections.Concurrent;

namespace Hsu.Worker.Configuration;

/// <summary>
/// Where a zone counts its winter as the exception (Dublin) or its Ramadan (Casablanca), .NET converts instants
/// rightly but does not know which local times are skipped. Quartz then gives such a slot as its own successor. So it
/// gets a zone with the same offsets, in which each change of clocks is plain daylight saving.
/// </summary>
internal static class MendedZone
{
    /// <summary>Quartz stores the id, and asks <see cref="Find"/> only about one unknown to the system.</summary>
    private const string Suffix = " (mended)";

    /// <summary>Less than the time between any two changes of clocks.</summary>
    private const int StepDays = 7;

    private static readonly ConcurrentDictionary<string, TimeZoneInfo> Known = new();

    /// <summary>The zone itself, unless .NET overlooks an hour that it is going to skip.</summary>
    public static TimeZoneInfo For(TimeZoneInfo zone) => Known.GetOrAdd(zone.Id, _ =>
        Changes(zone).Any(change => change.After > change.Before && !zone.IsInvalidTime(change.Local))
            ? Mend(zone)
            : zone);

    public static TimeZoneInfo? Find(string id) => id.EndsWith(Suffix, StringComparison.Ordinal)
        ? For(TimeZoneInfo.FindSystemTimeZoneById(id[..^Suffix.Length]))
        : null;

    /// <summary>Gives each change a rule of three days, and the times between them rules with a fixed offset.</summary>
    private static TimeZoneInfo Mend(TimeZoneInfo zone)
    {
        List<TimeZoneInfo.AdjustmentRule> rules = [];
        var (from, offset) = (DateTime.MinValue, TimeSpan.Zero);
        foreach (var (local, before, after) in Changes(zone))
        {
            var (first, last) = (local.Date.AddDays(-1), local.Date.AddDays(1));
            rules.Add(Fixed(from, first.AddDays(-1), before));
            rules.Add(after > before
                ? Rule(first, last, before, after - before, local, local.AddDays(StepDays))
                : Rule(first, last, after, before - after, local.AddDays(-StepDays), local));
            (from, offset) = (last.AddDays(1), after);
        }

        rules.Add(Fixed(from, DateTime.MaxValue.Date, offset));
        return TimeZoneInfo.CreateCustomTimeZone(
            zone.Id + Suffix, TimeSpan.Zero, zone.Id, zone.Id, zone.Id, [.. rules]);
    }

    private static TimeZoneInfo.AdjustmentRule Fixed(DateTime first, DateTime last, TimeSpan offset) =>
        Rule(first, last, offset, TimeSpan.Zero, new DateTime(1, 6, 1), new DateTime(1, 7, 1));

    private static TimeZoneInfo.AdjustmentRule Rule(
        DateTime first, DateTime last, TimeSpan standard, TimeSpan saving, DateTime forward, DateTime back) =>
        TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(first, last, saving, At(forward), At(back), standard);

    private static TimeZoneInfo.TransitionTime At(DateTime local) =>
        TimeZoneInfo.TransitionTime.CreateFixedDateRule(DateTime.MinValue + local.TimeOfDay, local.Month, local.Day);

    /// <summary>The changes from a year ago to 50 years on, each with what the clocks show until it.</summary>
    private static IEnumerable<(DateTime Local, TimeSpan Before, TimeSpan After)> Changes(TimeZoneInfo zone)
    {
        var today = TimeProvider.System.GetUtcNow().UtcDateTime.Date;
        for (var day = today.AddYears(-1); day < today.AddYears(50); day = day.AddDays(StepDays))
        {
            var (before, after) = (zone.GetUtcOffset(day), zone.GetUtcOffset(day.AddDays(StepDays)));
            if (before == after)
            {
                continue;
            }

            // Clocks change on a quarter of an hour.
            var instant = day;
            while (zone.GetUtcOffset(instant) == before)
            {
                instant = instant.AddMinutes(15);
            }

            yield return (DateTime.SpecifyKind(instant + before, DateTimeKind.Unspecified), before, after);
        }
    }
}
