using System.Data;
using Dapper;
using Hsu.Data.Connections;

namespace Hsu.Data.Results;

/// <summary>
/// Finds the keys of one page among the matches. A view of pairs has two sides, its narrow table and the pairs' names,
/// and joining all of both takes longer than any sort. So the sides are joined only as far as the page needs.
/// </summary>
internal sealed class PageSeek
{
    private const string Names = "hsu_internal.pair_names";

    /// <summary>So many rows nearly always hold a page, and cost little to join or to compute.</summary>
    private const int Few = ViewTable.MostCounted;

    private readonly BulkConnection reading;
    private readonly ListView view;
    private readonly Matches matches;
    private readonly PageRequest request;
    private readonly ListSort sort;
    private readonly DynamicParameters parameters;

    /// <summary>
    /// A condition for the row that the page starts from. Null where it starts at an end of the table.
    /// </summary>
    private readonly string? isStart;

    public PageSeek(BulkConnection reading, ListView view, Matches matches, PageRequest request)
    {
        (this.reading, this.view, this.matches, this.request) = (reading, view, matches, request);
        sort = view.Sorts.FirstOrDefault(known => known.Name == request.Sort) ?? view.Sorts[0];
        parameters = new DynamicParameters(matches.Parameters);
        isStart = request.From?.Compared(view, "=", parameters);
    }

    private bool GoesDown => request.Descending != request.Backwards;

    private string Table => $"{view.Table} t";

    private string[] SortedNames => sort.By is not null && matches.AreVast ? [] : sort.ThenBy;

    /// <summary>All that the rows are sorted by, which leaves no ties.</summary>
    private string[] Order =>
        [.. new[] { sort.By }.OfType<string>(), .. SortedNames, .. view.Key.Select(column => column.Name)];

    /// <summary>A condition for the rows that lie beyond the start, in the direction of travel.</summary>
    private string IsAhead => Beyond(Order, "", $"{Table} {view.JoinNames} where {isStart}");

    /// <summary>
    /// The rows of the page in the direction of travel, and one more where the table goes on: for each, the first
    /// column of its key, and the whole key as the text of a SQL row.
    /// </summary>
    public async Task<List<(string First, string Whole)>> KeysAsync(CancellationToken cancel)
    {
        if (!view.IsOfPairs || (SortedNames is [] && matches.OnNames is null))
        {
            return await FirstOfAsync(await CandidatesAsync(cancel), cancel);
        }

        return matches.Count is null or > Few && LeadingRows() is { } leading
            && await FirstOfAsync(leading, cancel) is var keys && keys.Count > request.Size
            ? keys
            : await FirstOfAsync($"{Table} {view.JoinNames}", cancel);
    }

    /// <summary>
    /// Where the sort needs only one side, that side's leading rows, joined to the other. Where matches are many, these
    /// nearly always hold a page of them. Null where the sort needs both sides.
    /// </summary>
    private string? LeadingRows()
    {
        if (SortedNames is [])
        {
            return $"(select * from {Table} where {IsAhead} {First(Order, Few)}) t {view.JoinNames}";
        }

        string[] pair = [.. SortedNames, "pair_id"];
        return sort.By is not null ? null : $"""
            (select * from {Names}
             where {matches.OnNames ?? "true"} and {Beyond(pair, "=", $"{Names} where pair_id = @key_pair_id::bigint")}
             {First(pair, Few)}) n
            join {Table} using (pair_id)
            """;
    }

    /// <summary>
    /// The rows that can be on the page. A page of any sample ends no earlier than the true one, so a row that cannot
    /// come before that end need not be computed.
    /// </summary>
    private async Task<string> CandidatesAsync(CancellationToken cancel)
    {
        if (!matches.AreVast || GoesDown || sort.NotBefore is not { } floor)
        {
            return Table;
        }

        string sample = $"""
            select {sort.By}, pair_id
            from (select * from {Table} where {matches.Condition} and {IsAhead} order by {view.KeySql} limit {Few}) t
            {First(Order, 1)} offset {request.Size}
            """;
        if (await reading.QueryAsync<(DateOnly Date, long PairId)>(sample, parameters, cancel) is not [var end])
        {
            return Table;
        }

        parameters.Add("end", end.Date, DbType.Date);
        parameters.Add("endId", end.PairId);

        // With both ends of a range PostgreSQL expects few rows, and looks their plans up instead of hashing all.
        return $"""
            (select * from {Table}
             where {floor} between '-infinity' and @end and ({floor} < @end or pair_id <= @endId)) t
            """;
    }

    /// <summary>The text of a key is built only for the rows that are left after the sort.</summary>
    private Task<List<(string, string)>> FirstOfAsync(string source, CancellationToken cancel) =>
        reading.QueryAsync<(string, string)>(
            $"""
            select {view.Key[0].Name}::text, row({view.KeySql})::text
            from (select {string.Join(", ", view.Key.Select(column => column.Name))} from {source}
                  where {matches.Condition} and {IsAhead} {First(Order, request.Size + 1)}) page
            """,
            parameters,
            cancel);

    /// <summary>
    /// A condition that these expressions lie beyond their values in the row that the page starts from.
    /// </summary>
    /// <param name="start">What follows "from" in a query for that row.</param>
    private string Beyond(string[] parts, string orEqual, string start) => isStart is null
        ? "true"
        : $"({string.Join(", ", parts)}) {(GoesDown ? "<" : ">")}{orEqual} " +
            $"(select {string.Join(", ", parts)} from {start} limit 1)";

    private string First(string[] parts, int count) =>
        $"order by {string.Join(", ", parts.Select(part => GoesDown ? $"{part} desc" : part))} limit {count}";
}
