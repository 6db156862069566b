using Hsu.Worker.Demo;
using Hsu.Worker.Pages;

namespace Hsu.Worker.Tests.Pages;

public class FitTests : DatabaseTest
{
    /// <summary>The page, and each table on it, where it is wider than its room.</summary>
    private const string TooWide = """
        [document.documentElement, ...document.querySelectorAll('.scroll')]
            .filter(box => box.scrollWidth > box.clientWidth + 1)
            .map(box => `${location.pathname}: ${box.scrollWidth} in ${box.clientWidth}, ${box.innerText.slice(0, 40)}`)
        """;

    [Fact]
    public async Task With_the_demo_no_page_or_table_is_cut_off_at_1024_pixels()
    {
        await Samples.LoadAsync(Db.Database, InProcess.Today, default);
        await Db.RunAsync();
        await Db.ExecuteAsync(
            "update hsu.pairs set buyer_holding_cost = buyer_holding_cost * 7 / 3, freight_cost = freight_cost / 3");
        await Db.RunAsync();
        var (pair, vendor) = await Db.SingleAsync<(long, string)>(
            "select pair_id, vendor from hsu.plan_changes where run_id = 2 order by length(cause) desc limit 1");
        await using var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        var page = await chromium.OpenAsync(site.Url, width: 1024);

        List<string> cutOff = [];
        foreach (string path in Navigation.Entries.SelectMany(entry => entry.Tabs).Select(tab => tab.Path)
            .Concat([$"/pairs/{pair}", VendorModel.Link(vendor)]))
        {
            await page.GotoAsync(path);
            cutOff.AddRange(await page.EvaluateAsync<string[]>(TooWide));
        }

        await page.GotoAsync("/forecasts");
        Assert.DoesNotContain("due", await page.InnerTextAsync("table"));
        Assert.True(cutOff.Count == 0, string.Join('\n', cutOff));
        Assert.Empty(chromium.Complaints);
    }
}
