using Hsu.Data;
using Quartz;

namespace Hsu.Worker.Configuration;

/// <summary>Reads <c>Hsu:Schedule:Cron</c>.</summary>
internal static class Schedule
{
    /// <summary>Five fields are Unix, where weekday 1 is Monday. Six or seven are Quartz, where it is Sunday.</summary>
    public static CronExpression Parse(string cron, TimeZoneInfo zone) =>
        (cron.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length == 5
            ? CronExpression.Parse(cron, CronFormat.Unix)
            : CronExpression.Parse(cron)).WithTimeZone(MendedZone.For(zone));

    /// <summary>The first slot after the given time, or null where the schedule has run out.</summary>
    public static DateTimeOffset? Next(string cron, TimeZoneInfo zone, DateTimeOffset after) =>
        Parse(cron, zone).GetNextValidTimeAfter(after);

    /// <summary>The same text, once it is known to parse and to have a slot to come.</summary>
    public static string Checked(string cron, TimeZoneInfo zone)
    {
        string fault;
        try
        {
            if (Next(cron, zone, TimeProvider.System.GetUtcNow()) is not null)
            {
                return cron;
            }

            fault = "it names no time in the future";
        }
        catch (Exception refusal) when (refusal is FormatException or ArgumentException)
        {
            fault = $"it cannot be read ({refusal.Message.TrimEnd('.').ReplaceLineEndings(" ")})";
        }

        throw new UsageException(
            $"Hsu:Schedule:Cron is \"{cron}\", and {fault}. Write 5 Unix fields, such as \"0 2 * * *\" for 02:00 " +
            "every night, or 6 or 7 Quartz fields.");
    }
}
