using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Pages.Portfolio;

/// <summary>
/// Gives pages their <see cref="CashTotals"/>. Adding up a large portfolio takes longer than the overview may, so that
/// goes on in the background, at most once a minute, and the page shows the latest sums with their time.
/// </summary>
internal sealed class CashReader(Database database, TimeProvider clock, IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Pause = TimeSpan.FromMinutes(1);

    private readonly Lock gate = new();
    private volatile CashView latest = new(null, ResultLists.StockValues.Path);
    private Task adding = Task.CompletedTask;

    public async Task<CashView> OfVendorAsync(string vendor, CancellationToken cancel) => new(
        await CashTotals.ReadAsync(database, vendor, cancel),
        $"{ResultLists.StockValues.Path}?vendor={Uri.EscapeDataString(vendor)}");

    /// <param name="plans">How many plans there are.</param>
    public async Task<CashView> OfAllAsync(long plans, CancellationToken cancel)
    {
        if (plans <= CashTotals.MostAtOnce)
        {
            return new CashView(await CashTotals.ReadAsync(database, null, cancel), latest.Link);
        }

        // The second await shows this reader a failure that comes in time. After a later one, the next reader retries.
        await await Task.WhenAny(Adding(), Task.Delay(Patience, clock, cancel));
        return latest;
    }

    private Task Adding()
    {
        lock (gate)
        {
            bool isRecent = Now() - latest.AddedUpAt < Pause;
            return adding = adding.IsCompleted && !isRecent ? AddUpAsync() : adding;
        }
    }

    private async Task AddUpAsync()
    {
        var totals = await CashTotals.ReadAsync(database, null, lifetime.ApplicationStopping);
        latest = latest with { Totals = totals, AddedUpAt = Now() };
    }

    private DateTime Now() => clock.GetUtcNow().UtcDateTime;
}
