namespace Hsu.Worker.Monitoring;

/// <summary>What a worker logs about runs, with ids from 20. They stay, as those of <see cref="Log"/> do.</summary>
internal static partial class RunEvents
{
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

    [LoggerMessage(
        23,
        LogLevel.Information,
        "The {Pairs} plans of run {RunId} save {SavingsVsBatchingVendor:N2} {Currency} a year against vendors who " +
            "batch, and {Savings:N2} against vendors who make each delivery by itself. " +
            "The buyer's own part of either is {BuyerSavings:N2}.")]
    public static partial void RunSaves(
        this ILogger log,
        long runId,
        long pairs,
        double savingsVsBatchingVendor,
        string currency,
        double savings,
        double buyerSavings);

    [LoggerMessage(24, LogLevel.Error, "Run {RunId} failed. {Cause}")]
    public static partial void RunFailed(this ILogger log, long runId, string cause);

    [LoggerMessage(25, LogLevel.Warning, "Run {RunId} had lost its process, and is now marked failed.")]
    public static partial void RunAbandoned(this ILogger log, long runId);

    [LoggerMessage(26, LogLevel.Warning, "Run {RunId} upset {PairsUpset} plans. {Cause}")]
    public static partial void RunUpsets(this ILogger log, long runId, long pairsUpset, string cause);

    [LoggerMessage(
        27,
        LogLevel.Warning,
        "Run {RunId} mended {PairsMissed} pairs whose change the log had missed. " +
            "Check that no writer disables triggers.")]
    public static partial void RunFoundMissed(this ILogger log, long runId, long pairsMissed);

    [LoggerMessage(
        28,
        LogLevel.Information,
        "Run {RunId} saves {SavingsVsCurrent:N2} {Currency} a year against today's practice, " +
            "known for {Pairs} pairs. The buyer's own part is {BuyerSavingsVsCurrent:N2}.")]
    public static partial void RunSavesVsCurrent(
        this ILogger log, long runId, long pairs, double savingsVsCurrent, string currency,
        double buyerSavingsVsCurrent);

    [LoggerMessage(29, LogLevel.Warning, "Run {RunId} cannot read its inputs yet. {Cause}")]
    public static partial void RunWaits(this ILogger log, long runId, string cause);

    [LoggerMessage(30, LogLevel.Warning, "Run {RunId} found that {Cause}")]
    public static partial void RunFoundWrongTriggers(this ILogger log, long runId, string cause);
}
