using Hsu.Data.Runs;

namespace Hsu.Worker.Explaining;

/// <summary>A run in words.</summary>
internal static class RunText
{
    public static bool HasEnded(this Run run) => run.FinishedAt is not null;

    /// <summary>What follows the number of a run that has ended.</summary>
    public static string Outcome(this Run run) => run.IsHeld ? "was held" : run.Status;

    /// <summary>Null until a run that started has ended.</summary>
    public static string? Duration(this Run run) => (run.FinishedAt - run.StartedAt) switch
    {
        null => null,
        { TotalSeconds: < 60 } brief => $"{brief.TotalSeconds:0.00} s",
        var span => $"{(int)span.Value.TotalMinutes:N0} min {span.Value.Seconds} s",
    };

    /// <summary>The run's <c>as_of</c>, where that is not the day on which it started.</summary>
    public static DateOnly? OtherDay(this Run run, TimeZoneInfo zone) => OtherDay(run.AsOf, run.StartedAt, zone);

    public static DateOnly? OtherDay(DateOnly? asOf, DateTime? startedAt, TimeZoneInfo zone) =>
        startedAt is { } utc && asOf == DateOnly.FromDateTime(TimeZoneInfo.ConvertTimeFromUtc(utc, zone)) ? null : asOf;
}
