using Dapper;
using Hsu.Data.Connections;

namespace Hsu.Data.Results;

/// <summary>The rows that a search finds, counted, and how to select them again most cheaply.</summary>
/// <param name="Condition">Selects them.</param>
/// <param name="OnNames">The part of it that needs only the names. Null where no part needs them.</param>
/// <param name="Count">Null where counting stopped, above <see cref="ViewTable.MostCounted"/>.</param>
internal sealed record Matches(string Condition, string? OnNames, DynamicParameters Parameters, long? Count)
{
    public Dictionary<string, long> Groups { get; init; } = [];

    /// <summary>They are many, and <see cref="ListView.IsVast"/> holds.</summary>
    public bool AreVast { get; init; }

    public static async Task<Matches> FindAsync(
        BulkConnection reading, ListView view, PairSearch search, CancellationToken cancel)
    {
        var sql = new SearchSql(view, search);
        bool isVast = view.IsVast is not null && await reading.ScalarAsync<bool>($"select {view.IsVast}", null, cancel);
        if (!search.PicksPairs && !isVast)
        {
            return view.Group is { } group
                ? await CountByGroupAsync(reading, view, group, search, cancel)
                : new(sql.OnRows, null, sql.Parameters, await reading.ScalarAsync<long>(
                    $"select count(*) from {view.Table} t where {sql.OnRows}", sql.Parameters, cancel));
        }

        if (!view.IsOfPairs)
        {
            return new(sql.Whole, null, sql.Parameters, await reading.ScalarAsync<long>(
                $"select count(*) from {view.Table} t where {sql.Whole}", sql.Parameters, cancel));
        }

        var all = search.PicksPairs
            ? new Matches(sql.Whole, sql.OnNames, sql.Parameters, null)
            : new Matches(sql.OnRows, null, sql.Parameters, null);
        var found = await reading.QueryAsync<long>(
            $"select pair_id from {view.Table} t {(search.PicksPairs ? view.JoinNames : "")} " +
                $"where {all.Condition} limit {ViewTable.MostCounted + 1}",
            sql.Parameters,
            cancel);
        if (found.Count > ViewTable.MostCounted)
        {
            return all with { AreVast = isVast };
        }

        // Where they are few, their ids spare a second search.
        sql.Parameters.Add("found", found);
        return all with { Condition = $"pair_id = any(@found) and {all.Condition}", Count = found.Count };
    }

    private static async Task<Matches> CountByGroupAsync(
        BulkConnection reading, ListView view, ListFilter group, PairSearch search, CancellationToken cancel)
    {
        var sql = new SearchSql(view, search);
        var anyGroup = search with { Filters = search.Filters.Where(part => part.Key != group).ToDictionary() };
        var groups = (await reading.QueryAsync<(string, long)>(
            $"select {group.Column}, count(*) from {view.Table} t where {new SearchSql(view, anyGroup).OnRows} " +
                "group by 1",
            sql.Parameters,
            cancel)).ToDictionary();

        string? chosen = (string?)search.Filters.GetValueOrDefault(group), folded = chosen is null ? view.Folded : null;
        sql.Parameters.Add("folded", folded);
        return new(
            folded is null ? sql.OnRows : $"{sql.OnRows} and {group.Column} <> @folded",
            null,
            sql.Parameters,
            groups.Where(part => part.Key == (chosen ?? part.Key) && part.Key != folded).Sum(part => part.Value))
        {
            Groups = groups,
        };
    }
}
