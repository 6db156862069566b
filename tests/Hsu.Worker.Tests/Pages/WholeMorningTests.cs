using System.Text;
using ExcelDataReader;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Pages;

public class WholeMorningTests : DatabaseTest
{
    private const string Items = """
        Item;Supplier;Monthly usage;Standard price;Lead time
        00417;Müller;2000;6,40;10
        Door seal;Acme;500;4,50;7
        """;

    private const string Stock = """
        product,vendor,buyer,on_hand
        00417,Müller,Main plant,0
        Door seal,Acme,Main plant,3000
        """;

    private IPage page = null!;

    [Fact]
    public async Task A_planner_goes_from_an_empty_database_to_a_downloaded_order_list()
    {
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await using var chromium = await Chromium.LaunchAsync();
        page = await chromium.OpenAsync(worker.Url, width: 360);
        await Expect(page.GetByText("There are no pairs yet")).ToBeVisibleAsync();

        // The item list has the company's own titles, and no buyer.
        await UploadAsync("Pairs", Cli.Folder.Write("items.csv", Items));
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Buyer: the column is missing");
        await Expect(Field("Monthly usage")).ToHaveValueAsync("annual_demand");
        await Expect(Field("Unit of Monthly usage")).ToHaveValueAsync("per month");
        await Field("Buyer").FillAsync("Main plant");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByLabel("What would change")).ToContainTextAsync("Pairs: 2 added");
        Assert.Equal(0, await Db.SingleAsync<long>("select count(*) from hsu.pairs"));
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await StoreAsync("Pairs from items.csv: 2 added");
        Assert.Equal(
            (24_000, 6.4),
            await Db.SingleAsync<(double, double)>("select annual_demand, unit_cost from hsu.pairs where pair_id = 1"));

        await GoToAsync("Data");
        await page.GetByLabel("In this section").GetByText("Defaults").ClickAsync();
        await UploadAsync("Defaults", await DownloadAsync("Download starter defaults"));
        await StoreAsync("Defaults from starter-defaults.csv");
        await UploadAsync("Stock", Cli.Folder.Write("stock.csv", Stock));
        await StoreAsync("Stock from stock.csv: 2 added");
        await Button("Recompute now").ClickAsync();
        await Expect(page.GetByText("Run 1 succeeded: 2 pairs read, 2 orders changed.")).ToBeVisibleAsync();

        await GoToAsync("Plans");
        await Link("00417").ClickAsync();
        await Link("Correct the inputs").ClickAsync();
        await page.GetByLabel("Freight cost").FillAsync("240");
        await Button("Save and recompute").ClickAsync();
        await Expect(page.GetByText("Run 2 has published the result.")).ToBeVisibleAsync();
        await GoToAsync("Changes");
        await Expect(Row("00417")).ToContainTextAsync("Freight cost");

        await Link("00417").ClickAsync();
        await Link("Pin the plan").ClickAsync();
        await page.GetByLabel("Size of a delivery").FillAsync("1,200");
        await page.GetByLabel("Reason").FillAsync("One pallet");
        await Button("Pin and recompute").ClickAsync();
        await Expect(page.GetByText("Run 3 has published the result.")).ToBeVisibleAsync();
        await GoToAsync("Changes");
        await Expect(Row("00417")).ToContainTextAsync("→ 1,200");

        await GoToAsync("Orders");
        var order = FirstRow(await DownloadAsync("Download workbook"));
        Assert.Equal(["00417", "Müller", 1200.0], new[] { order["product"], order["vendor"], order["order_qty"] });
        Assert.Empty(chromium.Complaints);
    }

    private static Dictionary<string, object> FirstRow(string workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var sheet = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(workbook));
        return Next().Cast<string>().Zip(Next()).ToDictionary();

        object[] Next() => sheet.Read() ? [.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)] : [];
    }

    private async Task UploadAsync(string table, string path)
    {
        await GoToAsync("Data");
        await page.GetByRole(AriaRole.Radio, new() { NameRegex = new($"^{table}") }).CheckAsync();
        await page.GetByLabel("File: CSV or Excel").SetInputFilesAsync(path);
        await Button("Check the file").ClickAsync();
    }

    private async Task StoreAsync(string outcome)
    {
        await Button("Store").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync(outcome);
    }

    private async Task<string> DownloadAsync(string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Link(link).ClickAsync());
        await download.SaveAsAsync(Cli.Folder.PathOf(download.SuggestedFilename));
        return Cli.Folder.PathOf(download.SuggestedFilename);
    }

    private Task GoToAsync(string section) =>
        page.GetByLabel("Sections").GetByText(section, new() { Exact = true }).ClickAsync();

    private ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true });

    private ILocator Row(string product) => page.Locator("tbody tr", new() { HasText = product });

    private ILocator Link(string name) => page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    private ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
}
