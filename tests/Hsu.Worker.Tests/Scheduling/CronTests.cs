using System.Globalization;
using Hsu.Worker.Scheduling;

namespace Hsu.Worker.Tests.Scheduling;

/// <summary>Asks the very trigger that a worker stores when it would fire.</summary>
public sealed class CronTests
{
    [Theory]
    [InlineData("Europe/Berlin", "2030-03-29")]
    [InlineData("Europe/Berlin", "2030-10-25")]
    [InlineData("America/New_York", "2030-03-08")]
    [InlineData("America/New_York", "2030-11-01")]
    [InlineData("Australia/Lord_Howe", "2030-10-04")]
    public void A_nightly_slot_fires_once_a_day_across_a_change_of_clocks(string zone, string from) => Assert.All(
        ["0 1 * * *", "30 1 * * *", "0 2 * * *", "30 2 * * *", "0 3 * * *"],
        cron => Assert.Equal(
            Enumerable.Range(0, 5).Select(days => DateTime.Parse(from, CultureInfo.InvariantCulture).AddDays(days)),
            Firings(cron, zone, from).Take(5).Select(slot => slot.Date)));

    [Theory]
    [InlineData("0 2 * * 1", DayOfWeek.Monday)]
    [InlineData("0 2 * * 0", DayOfWeek.Sunday)]
    [InlineData("0 0 2 ? * 1", DayOfWeek.Sunday)]
    [InlineData("0 0 2 ? * MON *", DayOfWeek.Monday)]
    public void Weekdays_are_numbered_as_the_dialect_has_them(string cron, DayOfWeek day) =>
        Assert.All(Firings(cron, "Asia/Tokyo", "2030-01-01").Take(3), slot =>
            Assert.Equal((day, 2), (slot.DayOfWeek, slot.Hour)));

    private static IEnumerable<DateTimeOffset> Firings(string cron, string zoneName, string from)
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById(zoneName);
        var midnight = DateTime.Parse(from, CultureInfo.InvariantCulture);
        var time = new DateTimeOffset(midnight, zone.GetUtcOffset(midnight));
        var trigger = Scheduler.Trigger(cron, zone, time);
        while (true)
        {
            time = trigger.GetFireTimeAfter(time)!.Value;
            yield return TimeZoneInfo.ConvertTime(time, zone);
        }
    }
}
