using Hsu.Data;
using Hsu.Data.Replaying;
using Hsu.Data.Runs;
using Hsu.Planning;
using Hsu.Worker.Configuration;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Replaying;

/// <summary>What a user has asked to replay, in the terminal or on the page.</summary>
/// <param name="From">The first day, or null for the usual months before that of <paramref name="AsOf"/>.</param>
/// <param name="Varied">The input to try several values for, if any.</param>
internal sealed record ReplayRequest(PairFilter Filter, DateOnly? From, DateOnly AsOf, Variation? Varied)
{
    private const int MostValues = 12;

    /// <summary>Whether the inputs as they are get a replay too, ahead of the varied ones.</summary>
    public bool KeepsUnvaried { get; init; }

    /// <summary>The days that were asked for.</summary>
    public ReplayRules Days => ReplayRules.Before(AsOf, From);

    /// <summary>Refuses what cannot be replayed, before anything is read.</summary>
    /// <exception cref="UsageException">The days or the varied input make no sense, or no pair matches.</exception>
    public async Task CheckAsync(Database database, CancellationToken cancel)
    {
        if (Days.Length <= 0)
        {
            throw new UsageException(
                $"The replay would begin on {Days.From:O}, which is not before {AsOf:O}. Choose an earlier first day.");
        }

        _ = Policies();
        await new RunRequests(database).RequireMatchAsync(Filter, cancel);
    }

    /// <param name="report">Is told how many days are done.</param>
    public async Task<ReplayReport> RunAsync(
        Database database, Settings settings, Action<long> report, CancellationToken cancel)
    {
        var rules = Days with
        {
            WindowDays = settings.WindowDays,
            MinLots = settings.MinLots,
            MinMonths = settings.MinMonths,
        };
        var history = await ReplayHistory.ReadAsync(database, Filter, rules, AsOf, cancel);

        // On a thread of its own, so that the pool's threads stay free for the pages and the night.
        var result = history.Rules.Length <= 0 ? new ReplayResult([], []) : await Task.Factory.StartNew(
            () => Replay.Run(history.Items, history.Rules, Policies(), report, cancel),
            cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var refusal = result.LeftOut.Select(item => item.Problem)
            .FirstOrDefault(problem => problem?.Columns.Contains(Varied?.Lever.Column) == true);
        return result.Outcomes.Count == 0 && refusal is not null
            ? throw new UsageException(refusal.Message)
            : new ReplayReport(this, history, result);
    }

    private ReplayPolicy[] Policies()
    {
        if (Varied is null)
        {
            return [default];
        }

        if (Varied.Lever.Column is not { } column || column.Name.StartsWith("current_", StringComparison.Ordinal))
        {
            throw new UsageException(
                $"A replay cannot vary {Varied.Lever.Name}. Vary an input that Hsu plans with, such as fill_rate.");
        }

        if (Varied.Values.Count > MostValues || Varied.Values.Contains(null))
        {
            throw new UsageException($"Give {column} from 1 to {MostValues} numbers to replay, and no empty value.");
        }

        ReplayPolicy[] varied =
            [.. Varied.Values.Distinct().Select(value => ReplayPolicy.Varying(column, value!.Value))];
        return KeepsUnvaried ? [default, .. varied] : varied;
    }
}
