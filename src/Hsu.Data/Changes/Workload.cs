using Hsu.Data.Runs;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Changes;

/// <summary>
/// What one run has to recompute, as of one snapshot: the pairs that are due, or all of them where that cannot be
/// known. A filtered run takes every pair in its scope as due. Read the groups first, and then the other pairs.
/// </summary>
public sealed class Workload : IAsyncDisposable
{
    // An hour short, so that the slot of a week later counts, whichever of the two runs waited longer.
    private static readonly TimeSpan Week = TimeSpan.FromDays(7) - TimeSpan.FromHours(1);

    private Workload(Run run, Snapshot snapshot, Baseline present, InputSurvey survey, DefaultsHistory history)
    {
        (Run, Snapshot, Present, Survey, History) = (run, snapshot, present, survey, history);
        Loader = new PairLoader(snapshot, history.Current, present.MinLots, present.MinMonths);
        Groups = new Groups(this);
    }

    public Defaults Defaults => Loader.Defaults;

    /// <summary>Whether every pair is read, and the totals are made anew.</summary>
    internal bool IsEverything { get; private set; }

    /// <summary>Whether all the pairs that are due are known, so that a change in any other was missed.</summary>
    internal bool KnowsWhatIsDue { get; private set; }

    internal Run Run { get; }

    internal Snapshot Snapshot { get; }

    internal Baseline Present { get; }

    /// <summary>Null before the first run of all pairs since format 1.</summary>
    internal Baseline? Previous { get; private init; }

    internal InputSurvey Survey { get; }

    internal DefaultsHistory History { get; }

    internal PairLoader Loader { get; }

    internal Groups Groups { get; }

    /// <summary>What a run of all pairs leaves for the next. It is complete once the groups have been read.</summary>
    internal Baseline Next => Present with
    {
        RecomputedAllAt = IsEverything ? Present.StartedAt : Previous!.RecomputedAllAt,
        LanesHash = Survey.LanesHash,
        FeedHashes = Groups.Items.FeedHashes,
        HasSharedItems = Groups.Items.FoundShared || (!IsEverything && Previous!.HasSharedItems),
    };

    /// <param name="onWait">Is told once, where a lock keeps the run from its inputs, whose it is.</param>
    public static async Task<Workload> FindAsync(
        Database database,
        Run run,
        RunOptions options,
        Action<IReadOnlyList<LockWait>>? onWait,
        CancellationToken cancel)
    {
        var present = Baseline.Of(run, options);
        var snapshot = await Snapshot.TakeAsync(database, present.Window(), onWait, cancel);
        try
        {
            var reading = snapshot.Transaction;
            var survey = await InputSurvey.TakeAsync(reading, cancel);
            var history = survey.HasDefaults
                ? await DefaultsHistory.ReadAsync(reading, present.StartedAt, cancel)
                : DefaultsHistory.None;
            var workload = new Workload(run, snapshot, present, survey, history)
            {
                Previous = await Baseline.ReadAsync(reading, cancel),
            };
            await workload.DecideAsync(options.RecomputesAll, cancel);
            return workload;
        }
        catch
        {
            await snapshot.DisposeAsync();
            throw;
        }
    }

    /// <summary>The active pairs that cannot be planned alone, some items or some whole lanes at a time.</summary>
    public IAsyncEnumerable<IReadOnlyList<PairGroup>> ReadGroupsAsync(CancellationToken cancel) =>
        Groups.ReadAsync(cancel);

    /// <summary>Streams the other pairs. Pass over any for which <see cref="WasInGroup"/> is true.</summary>
    public async Task<PairReader> StreamOthersAsync(CancellationToken cancel) =>
        await Loader.StreamAsync(all: !await Groups.SelectOthersAsync(cancel), cancel);

    public bool WasInGroup(long pairId) => Groups.Contains(pairId);

    /// <inheritdoc cref="Snapshot.ReadDeletedAsync"/>
    public IAsyncEnumerable<PairHeader> ReadDeletedAsync() => Snapshot.ReadDeletedAsync(Run.Scope());

    public ValueTask DisposeAsync() => Snapshot.DisposeAsync();

    /// <summary>Whether the pair is read although nothing is known that could change its result.</summary>
    internal bool ExpectsNoChangeIn(long pairId) => IsEverything && KnowsWhatIsDue && !Groups.Due.Contains(pairId);

    private async Task DecideAsync(bool all, CancellationToken cancel)
    {
        if (Run.Scope() is { IsAll: false } scope)
        {
            await Snapshot.SelectAsync($"select pair_id from hsu.pairs where {scope.Condition}", scope, cancel);
            KnowsWhatIsDue = true;
            return;
        }

        // Changes of defaults are known by their time, so a clock that has gone back could hide one.
        KnowsWhatIsDue = Previous is not null && Previous.StartedAt < Present.StartedAt && Present.PlansLike(Previous)
            && await SelectDueAsync(Previous, cancel);
        IsEverything = all || !KnowsWhatIsDue || Survey.UntrackedTables is not null
            || (Run.Trigger == "schedule" && Present.StartedAt - Previous!.RecomputedAllAt >= Week);
    }

    /// <summary>False where all pairs are due, or too many to look up one by one.</summary>
    private async Task<bool> SelectDueAsync(Baseline previous, CancellationToken cancel)
    {
        var names = History.ChangedSince(previous.StartedAt).Select(row => (row.Vendor, row.Buyer)).ToHashSet();
        if (names.Contains((null, null)) || Survey.MostDue is not { } limit)
        {
            return false;
        }

        var window = Present.Window();
        var both = names.Where(name => name is (not null, not null)).ToList();
        var parameters = new
        {
            then = previous.AsOf,
            window.AsOf,
            window.Days,
            window.LatestDays,
            vendors = both.Select(name => name.Vendor).ToArray(),
            buyers = both.Select(name => name.Buyer).ToArray(),
            vendorsAlone = names.Where(name => name.Buyer is null).Select(name => name.Vendor).ToArray(),
            buyersAlone = names.Where(name => name.Vendor is null).Select(name => name.Buyer).ToArray(),
            limit,
        };
        return await Snapshot.SelectAsync(SqlFile.Read("due_pairs"), parameters, cancel) < limit;
    }
}
