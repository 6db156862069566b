namespace Hsu.Data;

/// <summary>Some pairs of a database, each named in full.</summary>
public sealed class PairSet(Database database, IReadOnlyList<PairFilter> pairs)
{
    private const string IsMember = "(product, vendor, buyer) in (select * from unnest(@products, @vendors, @buyers))";
    private const string IsItem = "(product, buyer) in (select * from unnest(@products, @buyers))";

    private const string HasOthers = $"""
        select exists (select from hsu.pairs where not {IsMember}) or exists (select from hsu.defaults)
            or exists (select from hsu.usage where not {IsItem})
            or exists (select from hsu.lanes where vendor is null or vendor <> all(@vendors))
            or exists (select from hsu.closed_days where vendor is null or vendor <> all(@vendors))
        """;

    private const string DeleteDatedRows = $"""
        delete from hsu.usage where {IsItem};
        delete from hsu.own_forecasts where {IsItem};
        delete from hsu.inspections where pair_id in (select pair_id from hsu.pairs where {IsMember});
        delete from hsu.open_orders where pair_id in (select pair_id from hsu.pairs where {IsMember});
        delete from hsu.closed_days where vendor = any(@vendors)
        """;

    /// <summary>Whether the database holds other pairs or their usage, or rules that would bear on these.</summary>
    public Task<bool> HasOthersAsync(CancellationToken cancel) =>
        database.QueryFirstAsync<bool>(HasOthers, Parameters(), cancel);

    /// <summary>Deletes their usage, own forecasts, lots and open orders, and their vendors' closed days.</summary>
    public Task DeleteDatedRowsAsync(CancellationToken cancel) =>
        database.ExecuteAsync(DeleteDatedRows, Parameters(), cancel);

    public Task SetActiveAsync(bool active, CancellationToken cancel) => database.ExecuteAsync(
        $"update hsu.pairs set active = {active} where active <> {active} and {IsMember}", Parameters(), cancel);

    private object Parameters() => new
    {
        products = pairs.Select(pair => pair.Product).ToArray(),
        vendors = pairs.Select(pair => pair.Vendor).ToArray(),
        buyers = pairs.Select(pair => pair.Buyer).ToArray(),
    };
}
