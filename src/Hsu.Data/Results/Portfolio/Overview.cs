using System.Data;
using Hsu.Data.Runs;

namespace Hsu.Data.Results;

/// <summary>
/// The state of the whole portfolio. Totals are those that runs keep, so the time to read them does not grow with
/// the plans.
/// </summary>
/// <param name="LastRun">The run that ended last.</param>
/// <param name="PendingRun">The run that is running, or else the first in the queue.</param>
/// <param name="Night">The run of all pairs that ended last. A later run of a few pairs does not mend it.</param>
/// <param name="HasPublished">Whether any run has succeeded.</param>
/// <param name="Currencies">The totals of each currency, the one with most pairs first.</param>
/// <param name="Currency">The currency of <paramref name="Trend"/> and <paramref name="Vendors"/>.</param>
/// <param name="Trend">Its totals after each of the latest runs of all pairs, oldest first.</param>
/// <param name="Vendors">Its vendors with the largest cautious savings.</param>
public sealed record Overview(
    Attention Attention,
    Run? LastRun,
    Run? PendingRun,
    Run? Night,
    bool HasPublished,
    IReadOnlyList<Subtotal> Currencies,
    string? Currency,
    IReadOnlyList<TrendPoint> Trend,
    IReadOnlyList<Subtotal> Vendors)
{
    private const string Pending = """
        select * from hsu.runs where status in ('queued', 'running') order by status = 'queued', run_id limit 1
        """;

    private const string ByCurrency = $"""
        select null::text as vendor, {Subtotal.Sums} group by currency having sum(pairs) > 0
        order by pairs desc, currency
        """;

    private const string ByVendor = $"""
        select vendor, {Subtotal.Sums} where currency = @currency group by vendor, currency having sum(pairs) > 0
        {Subtotal.MostToGain} limit 8
        """;

    private const string ByRun = """
        select finished_at, savings, savings_vs_batching_vendor, savings_vs_current,
               buyer_savings, buyer_savings_vs_current
        from hsu_internal.run_totals join hsu.runs using (run_id)
        where currency = @currency order by finished_at desc limit 90
        """;

    /// <param name="currency">The currency to show in detail. One that has no totals gives the most used.</param>
    public static async Task<Overview> ReadAsync(
        Database database, string? currency, DateOnly today, CancellationToken cancel)
    {
        // One snapshot, so that the parts agree even while a run publishes.
        await using var reading = await database.BeginAsync(IsolationLevel.RepeatableRead, cancel);
        var currencies = await reading.QueryAsync<Subtotal>(ByCurrency, null, cancel);
        currency = (currencies.Find(total => total.Currency == currency) ?? currencies.FirstOrDefault())?.Currency;
        return new Overview(
            await Attention.ReadAsync(reading, today, cancel),
            (await reading.QueryAsync<Run>(RunLog.LastEnded, null, cancel)).SingleOrDefault(),
            (await reading.QueryAsync<Run>(Pending, null, cancel)).SingleOrDefault(),
            (await reading.QueryAsync<Run>(RunLog.LastNight, null, cancel)).SingleOrDefault(),
            await reading.ScalarAsync<bool>($"select exists ({RunLog.LastSuccess})", null, cancel),
            currencies,
            currency,
            [.. (await reading.QueryAsync<TrendPoint>(ByRun, new { currency }, cancel)).AsEnumerable().Reverse()],
            await reading.QueryAsync<Subtotal>(ByVendor, new { currency }, cancel));
    }
}
