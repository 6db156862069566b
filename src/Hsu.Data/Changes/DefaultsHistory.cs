using Hsu.Data.Connections;
using Hsu.Data.Snapshots;
using Hsu.Planning;
using Version = (Hsu.Data.Snapshots.StoredDefault Row, System.DateTime From, System.DateTime? To);

namespace Hsu.Data.Changes;

/// <summary>The defaults as a run finds them, and as earlier runs did.</summary>
internal sealed class DefaultsHistory
{
    private const string Used = $"select {StoredDefault.Columns}, valid_from, valid_to from hsu_internal.used_defaults";

    private const string Given = $"""
        unnest(@vendors, @buyers, @currencies, @inputs, @values, @times) given ({StoredDefault.Columns})
        """;

    // As arrays, so that nulls are equal and the join can still be hashed. The table's statistics may be those of an
    // empty one, so a nested loop is ruled out.
    private const string End = $"""
        set local enable_nestloop = off;
        update hsu_internal.used_defaults u set valid_to = @now from {Given}
        where u.valid_to is null
          and array[u.vendor, u.buyer, u.currency, u.input]
              = array[given.vendor, given.buyer, given.currency, given.input];
        set local enable_nestloop to default
        """;

    private const string Begin = $"insert into hsu_internal.used_defaults select @now, null, * from {Given}";

    private readonly DateTime now;
    private readonly List<Version> versions;

    // For each vendor and buyer, the versions of each default that names them, oldest first.
    private readonly Lazy<ILookup<(string? Vendor, string? Buyer), Version[]>> timelines;

    private DefaultsHistory(List<StoredDefault> current, List<Version> used, DateTime now)
    {
        var present = current.ToHashSet();
        var open = used.Where(version => version.To is null).Select(version => version.Row);
        (this.now, Current) = (now, current);
        versions =
        [
            .. used.Select(version => version.To is null && !present.Contains(version.Row)
                ? version with { To = now }
                : version),
            .. current.Except(open).Select(row => (row, now, (DateTime?)null)),
        ];
        timelines = new(() => versions.OrderBy(version => version.From)
            .GroupBy(version => (version.Row.Vendor, version.Row.Buyer, version.Row.Currency, version.Row.Input))
            .ToLookup(same => (same.Key.Vendor, same.Key.Buyer), same => same.ToArray()));
    }

    /// <summary>That of a database which never had a default.</summary>
    public static DefaultsHistory None { get; } = new([], [], default);

    public IReadOnlyList<StoredDefault> Current { get; }

    /// <param name="now">The start of the run.</param>
    public static async Task<DefaultsHistory> ReadAsync(BulkConnection reading, DateTime now, CancellationToken cancel)
    {
        var used = await reading.QueryAsync<(string?, string?, string?, string, double, string?, DateTime, DateTime?)>(
            Used, null, cancel);
        return new DefaultsHistory(
            await StoredDefault.ReadAsync(reading, cancel),
            used.ConvertAll<Version>(
                u => (new(u.Item1, u.Item2, u.Item3, u.Item4, u.Item5, u.Item6), u.Item7, u.Item8)),
            now);
    }

    /// <summary>The defaults that have begun or ended since a time, even if they changed back.</summary>
    public IEnumerable<StoredDefault> ChangedSince(DateTime time) =>
        versions.Where(version => version.From > time || version.To > time).Select(version => version.Row);

    /// <summary>The inputs of a pair whose winning default has changed since a time, old beside new.</summary>
    public IEnumerable<(InputColumn Input, DefaultRule? Old, DefaultRule? New)> ChangesSince(
        DateTime time, string vendor, string buyer, string currency)
    {
        if (versions.Count == 0)
        {
            return [];
        }

        var byNames = timelines.Value;
        var matching = byNames[(vendor, buyer)].Concat(byNames[(vendor, null)]).Concat(byNames[(null, buyer)])
            .Concat(byNames[(null, null)]).Where(timeline => (timeline[0].Row.Currency ?? currency) == currency);
        var changed = matching.Select(timeline => timeline[^1]).Where(last => last.From > time || last.To > time);
        return from input in changed.Select(last => last.Row.Input).Distinct()
               let old = WinnerAt(input, time)
               let present = WinnerAt(input, now)
               where (old?.Value, old?.Times) != (present?.Value, present?.Times)
               select (InputColumn.Find(input)!, old, present);

        DefaultRule? WinnerAt(string input, DateTime moment) => matching
            .Where(timeline => timeline[0].Row.Input == input).Select(timeline => At(timeline, moment)?.ToRule())
            .MinBy(rule => rule?.Rank);
    }

    /// <summary>Records what this run found changed.</summary>
    public async Task SaveAsync(BulkConnection writing, CancellationToken cancel)
    {
        await WriteAsync(End, versions.FindAll(version => version.To == now));
        await WriteAsync(Begin, versions.FindAll(version => version.From == now));

        Task WriteAsync(string sql, List<Version> changed) => changed.Count == 0
            ? Task.CompletedTask
            : writing.ExecuteAsync(
                sql,
                new
                {
                    now,
                    vendors = changed.Select(version => version.Row.Vendor).ToArray(),
                    buyers = changed.Select(version => version.Row.Buyer).ToArray(),
                    currencies = changed.Select(version => version.Row.Currency).ToArray(),
                    inputs = changed.Select(version => version.Row.Input).ToArray(),
                    values = changed.Select(version => version.Row.Value).ToArray(),
                    times = changed.Select(version => version.Row.Times).ToArray(),
                },
                cancel);
    }

    /// <summary>The version in force at a moment, by bisection: a default may have had one for every night.</summary>
    private static StoredDefault? At(Version[] timeline, DateTime moment)
    {
        int begun = 0;
        for (int notBegun = timeline.Length; begun < notBegun;)
        {
            int middle = (begun + notBegun) / 2;
            (begun, notBegun) = timeline[middle].From <= moment ? (middle + 1, notBegun) : (begun, middle);
        }

        return begun > 0 && !(timeline[begun - 1].To <= moment) ? timeline[begun - 1].Row : null;
    }
}
