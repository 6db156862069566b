using Hsu.Data.Connections;
using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Changes;

/// <summary>
/// What a run plans with that no trigger tracks: its day, its settings and its build. The last successful run of all
/// pairs stores its own, and the next run compares itself with that.
/// </summary>
internal sealed record Baseline
{
    private const string Save = """
        delete from hsu_internal.baseline;
        insert into hsu_internal.baseline (
            started_at, as_of, window_days, min_lots, min_months, planner, recomputed_all_at,
            lanes_hash, feed_hashes, has_shared_items)
        values (
            @StartedAt, @AsOf, @WindowDays, @MinLots, @MinMonths, @Planner, @RecomputedAllAt,
            @LanesHash, @FeedHashes, @HasSharedItems)
        """;

    public DateTime StartedAt { get; init; }

    public DateOnly AsOf { get; init; }

    public int WindowDays { get; init; }

    public int MinLots { get; init; }

    public int MinMonths { get; init; }

    /// <summary>Names the build, since any new one may plan differently.</summary>
    public required string Planner { get; init; }

    /// <summary>The start of the last run that recomputed every pair.</summary>
    public DateTime RecomputedAllAt { get; init; }

    /// <summary>A hash of the whole of <c>hsu.lanes</c>.</summary>
    public long LanesHash { get; init; }

    /// <summary>For each buyer with usage, a hash of its name and of how far that usage reaches.</summary>
    public long[] FeedHashes { get; init; } = [];

    /// <summary>False only where no item has several pairs that bear on each other.</summary>
    public bool HasSharedItems { get; init; }

    public static Baseline Of(Run run, RunOptions options) => new()
    {
        StartedAt = run.StartedAt!.Value,
        AsOf = run.AsOf!.Value,
        WindowDays = options.WindowDays,
        MinLots = options.MinLots,
        MinMonths = options.MinMonths,
        Planner = $"{typeof(Plan).Module.ModuleVersionId} {typeof(Baseline).Module.ModuleVersionId}",
        RecomputedAllAt = run.StartedAt.Value,
    };

    public static async Task<Baseline?> ReadAsync(BulkConnection reading, CancellationToken cancel) =>
        (await reading.QueryAsync<Baseline>("table hsu_internal.baseline", null, cancel)).SingleOrDefault();

    public InspectionWindow Window() => new(AsOf, WindowDays);

    /// <summary>Whether equal inputs on an equal day give equal plans under both.</summary>
    public bool PlansLike(Baseline other) =>
        (WindowDays, MinLots, MinMonths, Planner) == (other.WindowDays, other.MinLots, other.MinMonths, other.Planner);

    public Task SaveAsync(BulkConnection writing, CancellationToken cancel) =>
        writing.ExecuteAsync(Save, this, cancel);
}
