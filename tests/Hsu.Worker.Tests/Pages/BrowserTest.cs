using System.Text;
using ExcelDataReader;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Hsu.Worker.Tests.Pages;

/// <summary>The steps that a planner takes in a real browser.</summary>
public abstract class BrowserTest : DatabaseTest
{
    protected IPage Page { get; set; } = null!;

    /// <summary>The rows of a workbook's first sheet, each by the titles of its columns.</summary>
    protected static List<Dictionary<string, object>> RowsOf(string workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var sheet = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(workbook));
        List<object[]> rows = [];
        while (sheet.Read())
        {
            rows.Add([.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)]);
        }

        return [.. rows.Skip(1).Select(row => rows[0].Cast<string>().Zip(row).ToDictionary())];
    }

    protected async Task UploadAsync(string table, string path)
    {
        await GoToAsync("Data");
        await Page.GetByRole(AriaRole.Radio, new() { NameRegex = new($"^{table}") }).CheckAsync();
        await Page.GetByLabel("File: CSV or Excel").SetInputFilesAsync(path);
        await Button("Check the file").ClickAsync();
    }

    protected async Task StoreAsync(string outcome)
    {
        await Button("Store").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync(outcome);
    }

    protected async Task LoadStarterDefaultsAsync()
    {
        await GoToAsync("Data");
        await Page.GetByLabel("In this section").GetByText("Defaults").ClickAsync();
        await UploadAsync("Defaults", await DownloadAsync("Download starter defaults"));
        await StoreAsync("Defaults from starter-defaults.csv");
    }

    protected async Task RecomputeAsync(string outcome)
    {
        await Button("Recompute now").ClickAsync();
        await Expect(Page.GetByText(outcome)).ToBeVisibleAsync();
    }

    protected async Task<string> DownloadAsync(string link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Link(link).ClickAsync());
        await download.SaveAsAsync(Cli.Folder.PathOf(download.SuggestedFilename));
        return Cli.Folder.PathOf(download.SuggestedFilename);
    }

    protected Task GoToAsync(string section) =>
        Page.GetByLabel("Sections").GetByText(section, new() { Exact = true }).ClickAsync();

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Row(string product) => Page.Locator("tbody tr", new() { HasText = product });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
}
