using System.Data;

namespace Hsu.Data.Results;

/// <summary>
/// What the plans do to cash, and how much of their savings rests on default costs. Both change with no run, so no run
/// keeps them: they are added up from the plans, in a time that grows with their number.
/// </summary>
/// <param name="Stock">For each currency that has a plan with a unit cost.</param>
/// <param name="OnDefaults">
/// For each currency, the plans that take a cost of ordering or holding from a default.
/// </param>
public sealed record CashTotals(IReadOnlyList<StockTotal> Stock, IReadOnlyList<Subtotal> OnDefaults)
{
    /// <summary>Up to this many plans are added up while someone waits.</summary>
    public const int MostAtOnce = 20_000;

    /// <param name="vendor">Null for all vendors.</param>
    public static async Task<CashTotals> ReadAsync(Database database, string? vendor, CancellationToken cancel)
    {
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        string plans = vendor is null ? "hsu_internal.stock_values" : "hsu.stock_values where vendor = @vendor";
        return new CashTotals(
            await reading.QueryAsync<StockTotal>(StockSums(plans), new { vendor }, cancel),
            await reading.QueryAsync<Subtotal>(DefaultSums(new(Vendor: vendor)), new { vendor }, cancel));
    }

    /// <summary>Only <see cref="OnDefaults"/>, for any set of pairs.</summary>
    public static Task<List<Subtotal>> ReadOnDefaultsAsync(
        Database database, PairFilter pairs, CancellationToken cancel) =>
        database.QueryAsync<Subtotal>(DefaultSums(pairs), new { pairs.Product, pairs.Vendor, pairs.Buyer }, cancel);

    public Subtotal? OnDefaultsIn(string currency) => OnDefaults.FirstOrDefault(total => total.Currency == currency);

    // The costs of quality are left out, since no saving depends on them.
    private static string DefaultSums(PairFilter pairs) => $"""
        select null::text as vendor, currency, count(*) as pairs, sum(total_cost) as total_cost,
               sum(savings) as savings, sum(savings_vs_batching_vendor) as savings_vs_batching_vendor,
               count(savings_vs_current) as pairs_vs_current, sum(savings_vs_current) as savings_vs_current,
               sum(buyer_savings) as buyer_savings, sum(buyer_savings_vs_current) as buyer_savings_vs_current
        from hsu.current_plans
        join (select pair_id from hsu.pairs
              where {pairs.Condition} and exists (select from hsu.defaults)
                and num_nulls(setup_cost, order_cost, freight_cost, vendor_holding_cost, buyer_holding_cost) > 0
             ) defaulted using (pair_id)
        where not is_stale group by currency
        """;

    // "offset 0" keeps PostgreSQL from looking up a pooled item's stock once for each sum.
    private static string StockSums(string plans) => $"""
        select currency, count(*) as plans, sum(annual_spend) as annual_spend,
               sum(planned_stock_value) as planned_stock_value, count(on_hand_value) as counted,
               sum(on_hand_value) as on_hand_value, sum(planned_stock_value - on_hand_value) as cash_change
        from (select currency, annual_spend, planned_stock_value, on_hand_value from {plans} offset 0) plan
        group by currency order by plans desc, currency
        """;
}
