namespace Hsu.Worker.Monitoring;

/// <summary>Every event that a worker logs. Alerts may match on the ids and the field names, so they stay.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Listening on {Url}")]
    public static partial void Listening(this ILogger log, string url);

    [LoggerMessage(2, LogLevel.Information, "The worker has stopped.")]
    public static partial void Stopped(this ILogger log);

    [LoggerMessage(3, LogLevel.Warning, "{Cause} The worker keeps trying.")]
    public static partial void WaitingForDatabase(this ILogger log, string cause);

    [LoggerMessage(4, LogLevel.Information, "PostgreSQL answers again.")]
    public static partial void DatabaseIsBack(this ILogger log);

    [LoggerMessage(10, LogLevel.Information, "Next run at {NextRun:yyyy-MM-dd HH:mm:ss zzz} ({Cron}, {TimeZone}).")]
    public static partial void NextRun(this ILogger log, DateTimeOffset nextRun, string cron, string timeZone);

    [LoggerMessage(11, LogLevel.Information, "Run {RunId} is queued for the slot of {Slot:u}.")]
    public static partial void SlotQueued(this ILogger log, long runId, DateTimeOffset slot);

    [LoggerMessage(12, LogLevel.Warning, "The schedule met a fault. {Cause}")]
    public static partial void ScheduleFault(this ILogger log, string cause);

    [LoggerMessage(20, LogLevel.Information, "Run {RunId} started: {Trigger}, attempt {Attempt}, as of {AsOf:O}.")]
    public static partial void RunStarted(this ILogger log, long runId, string trigger, int attempt, DateOnly? asOf);

    [LoggerMessage(21, LogLevel.Information, "Run {RunId} has read {PairsRead} pairs so far.")]
    public static partial void RunProgress(this ILogger log, long runId, long pairsRead);

    [LoggerMessage(
        22,
        LogLevel.Information,
        "Run {RunId} succeeded in {Seconds} s: {PairsRead} pairs read, {PairsChanged} changed, {PairsFailed} failed.")]
    public static partial void RunSucceeded(
        this ILogger log, long runId, double seconds, long pairsRead, long pairsChanged, long pairsFailed);

    [LoggerMessage(23, LogLevel.Information, "The plans of run {RunId} save {Savings:N2} {Currency} a year.")]
    public static partial void RunSaves(this ILogger log, long runId, double savings, string currency);

    [LoggerMessage(24, LogLevel.Error, "Run {RunId} failed. {Cause}")]
    public static partial void RunFailed(this ILogger log, long runId, string cause);

    [LoggerMessage(25, LogLevel.Warning, "Run {RunId} had lost its process, and is now marked failed.")]
    public static partial void RunAbandoned(this ILogger log, long runId);
}
