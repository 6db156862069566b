namespace Hsu.Data.Loads;

/// <summary>Lists the loads, and prunes what is kept to undo them.</summary>
public sealed class LoadHistory(Database database)
{
    /// <summary>The start of a query for <see cref="Load"/>. It takes <c>@undoDays</c>.</summary>
    internal const string Select = """
        select load_id, loaded_at, loaded_by, table_name, file_name, rows_added, rows_changed, rows_removed, undone_at,
               (undone_at is null and undo_until > now() and loaded_at > now() - make_interval(days => @undoDays))
                   is true as can_be_undone
        from hsu_internal.loads
        """;

    private static readonly string[] Columns =
    [
        "load_id", "loaded_at", "loaded_by", "table_name", "file_name", "rows_added", "rows_changed", "rows_removed",
        "undone_at",
    ];

    /// <summary>The public view, newest first.</summary>
    public RowSet Rows(int? limit) =>
        database.Select(Columns, "from hsu.loads order by load_id desc limit @limit", new { limit });

    /// <summary>The latest loads, newest first.</summary>
    /// <param name="before">Only those with a lower number than this.</param>
    public Task<List<Load>> ListAsync(int limit, int undoDays, long? before, CancellationToken cancel) =>
        database.QueryAsync<Load>(
            $"{Select} where load_id < @before order by load_id desc limit @limit",
            new { limit, undoDays, before = before ?? long.MaxValue },
            cancel);

    public async Task<Load?> FindAsync(long loadId, int undoDays, CancellationToken cancel) =>
        (await database.QueryAsync<Load>($"{Select} where load_id = @loadId", new { loadId, undoDays }, cancel))
        .SingleOrDefault();

    /// <summary>Drops what undo needs for the loads that are older than this. They stay in the list.</summary>
    public Task PruneAsync(int undoDays, CancellationToken cancel) =>
        database.ExecuteAsync("select hsu_internal.prune_loads(@undoDays)", new { undoDays }, cancel);
}
