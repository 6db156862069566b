using System.Data;
using Dapper;

namespace Hsu.Data.Results;

/// <summary>A search as SQL conditions, apart for a pair's names and for its rows, so that each can go first.</summary>
internal sealed class SearchSql
{
    private const string IsStale =
        "pair_id in (select pair_id from hsu_internal.exceptions join hsu_internal.plans using (pair_id))";

    private readonly List<string> onNames = [], onRows = ["true"], onBoth = [];

    /// <exception cref="UsageException">A name holds a character that PostgreSQL's text cannot.</exception>
    public SearchSql(ListView view, PairSearch search)
    {
        Parameters = new DynamicParameters(new { search.Names.Product, search.Names.Vendor, search.Names.Buyer });
        onNames.AddRange(search.Names.Condition, search.StaleOnly && view.IsOfPairs ? IsStale : "true");
        foreach (var (filter, value) in search.Filters)
        {
            onRows.Add(filter.Condition);
            Parameters.Add(filter.Parameter, value, value is DateOnly ? DbType.Date : null);
        }

        foreach (var (i, word) in NameSearch.Words(search.Words).Index())
        {
            string inNames = NameSearch.Has(view.NameColumns, word, $"word{i}", Parameters);
            if (view.Group is { } group && CodesWith(word, search) is [_, ..] codes)
            {
                Parameters.Add($"codes{i}", codes);
                onBoth.Add($"({inNames} or {group.Column} = any(@codes{i}))");
            }
            else
            {
                onNames.Add(inNames);
            }
        }
    }

    public DynamicParameters Parameters { get; }

    /// <summary>The part that needs only a pair's id and names.</summary>
    public string OnNames => string.Join(" and ", onNames);

    /// <summary>The part that needs only <see cref="ListView.Table"/>.</summary>
    public string OnRows => string.Join(" and ", onRows);

    public string Whole => string.Join(" and ", [.. onNames, .. onRows, .. onBoth]);

    private static string[] CodesWith(string word, PairSearch search) =>
    [
        .. search.Codes
            .Where(choice => $"{choice.Key} {choice.Value}".Contains(word, StringComparison.OrdinalIgnoreCase))
            .Select(choice => choice.Key),
    ];
}
