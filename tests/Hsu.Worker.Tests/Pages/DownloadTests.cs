using System.Net;
using Hsu.Worker.Pages.Tables;
using Microsoft.Extensions.DependencyInjection;

namespace Hsu.Worker.Tests.Pages;

public sealed class DownloadTests : DatabaseTest
{
    private const string Plans = "/plans?handler=csv";

    [Fact]
    public async Task A_download_that_nobody_reads_holds_no_lock_and_loses_its_place()
    {
        // Long names make the file larger than the buffers of both sockets.
        await Db.AddPortfolioAsync(2_000);
        await Db.ExecuteAsync("update hsu.pairs set buyer = buyer || repeat('x', 15000)");
        await Db.RunAsync();
        await using var site = await Site.StartAsync(Db);
        var (http, limits) = (site.Http, site.Services.GetRequiredService<DownloadLimits>());

        using (var stalled = await http.GetAsync(Plans, HttpCompletionOption.ResponseHeadersRead))
        {
            Assert.Equal(HttpStatusCode.OK, stalled.StatusCode);
            Assert.Equal(DownloadLimits.MostAtOnce - 1, FreePlaces());
            await Db.ExecuteAsync("do $$ begin lock hsu.pairs nowait; end $$");

            using var others = limits.Places.AttemptAcquire(DownloadLimits.MostAtOnce - 1);
            Assert.Equal(HttpStatusCode.TooManyRequests, (await http.GetAsync(Plans)).StatusCode);
        }

        await Wait.UntilAsync(() => Task.FromResult(FreePlaces() == DownloadLimits.MostAtOnce));
        limits.LongestStall = TimeSpan.FromMilliseconds(200);
        using (var stalled = await http.GetAsync(Plans, HttpCompletionOption.ResponseHeadersRead))
        {
            await Wait.UntilAsync(() => Task.FromResult(FreePlaces() == DownloadLimits.MostAtOnce));
            await Assert.ThrowsAsync<HttpRequestException>(() => stalled.Content.ReadAsByteArrayAsync());
        }

        limits.TimeToMake = TimeSpan.Zero;
        Assert.Contains("took too long", await (await http.GetAsync(Plans)).Content.ReadAsStringAsync());

        long FreePlaces() => limits.Places.GetStatistics()!.CurrentAvailablePermits;
    }
}
