namespace Hsu.Data.Runs;

/// <summary>A row of <c>hsu.runs</c>, whose column comments give the meanings. Times are in UTC.</summary>
public sealed record Run
{
    public long RunId { get; init; }

    public required string Trigger { get; init; }

    public required string RequestedBy { get; init; }

    public required string Status { get; init; }

    public DateOnly? AsOf { get; init; }

    public DateTime RequestedAt { get; init; }

    public DateTime? StartedAt { get; init; }

    public DateTime? FinishedAt { get; init; }

    public long? PairsRead { get; init; }

    public long? PairsChanged { get; init; }

    public long? PairsFailed { get; init; }

    public string? Error { get; init; }

    public string? Product { get; init; }

    public string? Vendor { get; init; }

    public string? Buyer { get; init; }

    public DateTime? ScheduledFor { get; init; }

    public int Attempt { get; init; }

    public long? RetryOf { get; init; }

    public long? PairsUpset { get; init; }

    public bool IsHeld { get; init; }

    public long? PairsRecomputed { get; init; }

    public bool IsForced { get; init; }

    /// <summary>A run that is only tried has no row, and so no id.</summary>
    internal bool IsDry => RunId == 0;

    public PairFilter Scope() => new(Product, Vendor, Buyer);
}
