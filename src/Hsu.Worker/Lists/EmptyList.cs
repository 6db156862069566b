using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Npgsql;

namespace Hsu.Worker.Lists;

/// <summary>Says why a command lists nothing, and what to type. It reads only what every reader may.</summary>
internal sealed class EmptyList(Database database)
{
    public const string FirstSteps =
        "Load your pairs with \"hsu import pairs FILE\" and plan them with \"hsu run\", or try \"hsu demo\".";

    /// <summary>What follows the number of a run that recorded no <c>pairs_recomputed</c>.</summary>
    public const string KeptNoChanges = "is from before the upgrade of Hsu, and kept no list of its changes.";

    private readonly Listing listing = new(database);

    public async Task<string> WhyAsync(ResultList list, PairSearch search, CancellationToken cancel)
    {
        try
        {
            return (list.NeedsRun ? await AboutRunsAsync(list.View, search, cancel) : null)
                ?? await AboutNamesAsync(search.Names, cancel)
                ?? await AboutRowsAsync(list, search, cancel);
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            return $"No {list.Noun} matches. Names must be exact, letter case included.";
        }
    }

    private async Task<string?> AboutRunsAsync(ListView view, PairSearch search, CancellationToken cancel)
    {
        if (await new RunLog(database).LastSuccessAsync(cancel) is null)
        {
            return await new RunLog(database).LastEndedAsync(cancel) is { } failed
                ? $"No run has succeeded yet. \"hsu runs\" shows why run {failed.RunId} failed."
                : $"No run has planned anything yet. {FirstSteps}";
        }

        return view.ByRun is not { } byRun || search.Filters.GetValueOrDefault(byRun) is not long id
            ? null
            : await new RunRequests(database).FindAsync(id, cancel) switch
            {
                null => $"There is no run {id}. \"hsu runs\" lists them.",
                { IsHeld: true } =>
                    $"Run {id} was held, and changed nothing. \"hsu run --dry-run\" shows what a run would change.",
                { Status: "failed" } => $"Run {id} failed, and changed nothing. \"hsu runs\" shows why.",
                { Status: "queued" or "running" } => $"Run {id} has not ended yet.",
                { PairsRecomputed: null } => $"Run {id} {KeptNoChanges}",
                _ => null,
            };
    }

    private async Task<string?> AboutNamesAsync(PairFilter names, CancellationToken cancel)
    {
        const string Unseen = "A pair that is retired, or newer than the last \"hsu run\", is not listed.";
        var known = new KnownNames(database);
        if (names.IsAll || await known.ExistAsync(names, cancel))
        {
            return null;
        }

        return await known.FindUnknownAsync(names, cancel) is var (column, typed, nearest)
            ? $"No pair has {column} \"{typed}\". " + (nearest.Count == 0
                ? $"Names must be exact. {Unseen}"
                : $"Did you mean {string.Join(" or ", nearest.Select(name => $"--{column} \"{name}\""))}?")
            : $"No pair has {names}, though each name is known. {Unseen}";
    }

    private async Task<string> AboutRowsAsync(ResultList list, PairSearch search, CancellationToken cancel)
    {
        var names = search.Names;
        if (list == ResultLists.Plans && await listing.AnyAsync(Views.Exceptions, new() { Names = names }, cancel))
        {
            return $"There is no plan{(names.IsAll ? "" : $" for {names}")}. \"hsu exceptions\" says why.";
        }

        string[] given =
        [
            .. names.Parts.Select(part => $"--{part.Column}"),
            .. list.Options.Where(option => option.Kind != FilterKind.Run && search.Filters.ContainsKey(option.Filter))
                .Select(option => $"--{option.Name}"),
        ];
        var ofSameRun = search.Filters.Where(part => part.Key.Kind == FilterKind.Run).ToDictionary();
        return given is not [] && await listing.AnyAsync(list.View, new() { Filters = ofSameRun }, cancel)
            ? $"No {list.Noun} matches. Leave out {string.Join(" or ", given)} to see more."
            : list.Empty;
    }
}
