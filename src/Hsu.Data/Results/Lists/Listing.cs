using System.Data;

namespace Hsu.Data.Results;

/// <summary>
/// Streams the public views under their own column names. A listing is one statement, so one snapshot.
/// </summary>
public sealed class Listing(Database database)
{
    private const string MayReadTables = """
        select bool_and(has_table_privilege(oid, 'select')) from pg_class
        where (relnamespace::regnamespace::text, relname) in (('hsu', 'stock'), ('hsu_internal', 'plans'))
        """;

    private const string OldestCountIfPlanned = """
        select counted_on from hsu.stock s where counted_on = (select min(counted_on) from hsu.stock)
          and (select true from hsu_internal.plans p where p.pair_id = s.pair_id) limit 1
        """;

    public RowSet Plans(PairFilter filter) => Rows(Views.Plans, new PairSearch { Names = filter });

    /// <summary>All the rows that match, in the view's own order. It reads nothing but the view.</summary>
    public RowSet Rows(ListView view, PairSearch search)
    {
        var sql = new SearchSql(view, search);
        return Select(view, $"{sql.Whole} order by {view.Order ?? view.KeySql}", sql);
    }

    /// <summary>The first rows that match after the given one, in the order of the view's key.</summary>
    public RowSet Page(ListView view, PairSearch search, RowKey? after, int limit)
    {
        var sql = new SearchSql(view, search);
        sql.Parameters.Add("limit", limit);
        string beyond = after?.Compared(view, ">", sql.Parameters) ?? "true";

        // Left to itself, PostgreSQL may walk the names from their start, and a late page would be a slow one.
        string among = search.PicksPairs || !view.IsOfPairs
            ? "true"
            : $"pair_id = any(array(select pair_id from {view.Table} t where {sql.OnRows} and {beyond} " +
                "order by pair_id limit @limit))";
        return Select(view, $"{among} and {sql.Whole} and {beyond} order by {view.KeySql} limit @limit", sql);
    }

    /// <summary>Whether any row matches.</summary>
    public Task<bool> AnyAsync(ListView view, PairSearch search, CancellationToken cancel)
    {
        var sql = new SearchSql(view, search);
        return database.QueryFirstAsync<bool>(
            $"select exists (select from hsu.{view.Relation} where {sql.Whole})", sql.Parameters, cancel);
    }

    /// <summary>The columns of a view in the <c>hsu</c> schema, each with its SQL type and its comment.</summary>
    public async Task<IReadOnlyList<(string Name, string Type, string Meaning)>> DescribeAsync(
        string view, CancellationToken cancel) => await database.QueryAsync<(string, string, string)>(
            """
            select attname::text, format_type(atttypid, null), col_description(attrelid, attnum)
            from pg_attribute where attrelid = ('hsu.' || @view)::regclass and attnum > 0 order by attnum
            """,
            new { view },
            cancel);

    /// <summary>The date of the oldest count behind the order proposals of these pairs. Null without any.</summary>
    public async Task<DateOnly?> OldestCountAsync(PairFilter filter, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);

        // Where the oldest count of all has a plan, no other plan need be read. But a mere reader may see only views.
        bool isQuick = filter.IsAll && await reading.ScalarAsync<bool>(MayReadTables, null, cancel);
        return isQuick && await reading.QueryAsync<DateOnly>(OldestCountIfPlanned, null, cancel) is [var day]
            ? day
            : (await reading.QueryAsync<DateOnly?>(
                $"select min(counted_on) from hsu.order_proposals where {filter.Condition}", filter, cancel))[0];
    }

    private RowSet Select(ListView view, string rest, SearchSql sql) =>
        database.Select(view.Columns, $"from hsu.{view.Relation} where {rest}", sql.Parameters);
}
