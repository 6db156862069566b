using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Editing;

/// <summary>The rows of <c>hsu.defaults</c>.</summary>
public sealed class StoredDefaults(Database database)
{
    /// <summary>Some of the defaults, those for every pair first.</summary>
    /// <param name="search">Part of the name of a vendor or a buyer, letter case aside.</param>
    public async Task<List<DefaultRule>> ListAsync(string? search, long skip, int limit, CancellationToken cancel)
    {
        var rows = await database.QueryAsync<StoredDefault>(
            $"""
            select {StoredDefault.Columns} from hsu.defaults
            where @search = '' or strpos(lower(vendor), lower(@search)) > 0 or strpos(lower(buyer), lower(@search)) > 0
            order by vendor nulls first, buyer nulls first, input, currency nulls first
            offset @skip limit @limit
            """,
            new { search = search?.Trim().Replace('\0', ' ') ?? "", skip, limit },
            cancel);
        return rows.ConvertAll(row => row.ToRule());
    }
}
