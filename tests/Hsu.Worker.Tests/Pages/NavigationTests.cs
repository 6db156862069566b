using System.Text.RegularExpressions;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Pages;

public sealed class NavigationTests : FormTest
{
    [Fact]
    public async Task At_most_eight_entries_and_their_tabs_lead_to_every_list_even_in_an_empty_database()
    {
        await using var site = await ServeAsync();
        string[] entries = Links(await ReadAsync("/"), "Sections");
        HashSet<string> reached = [.. entries];
        foreach (string entry in entries)
        {
            foreach (string tab in Links(await ReadAsync(entry), "In this section").DefaultIfEmpty(entry))
            {
                Assert.Contains($"<a href=\"{entry}\" aria-current=\"true\">", await ReadAsync(tab));
                reached.Add(tab);
            }
        }

        Assert.InRange(entries.Length, 1, 8);
        Assert.Empty(ResultLists.All.Where(list => list.HasPage).Select(list => list.Path)
            .Concat(["/replay", "/data", "/defaults", "/runs"]).Except(reached));
    }

    [Fact]
    public async Task A_list_offers_its_workbook_before_its_CSV_and_rounds_what_changed()
    {
        await Db.AddPairAsync("bolt");
        await Db.RunAsync();
        await Db.ExecuteAsync(
            "update hsu.pairs set freight_cost = 200 / 3.0, defect_rate = 0.1 / 3, annual_demand = 1e5 / 3");
        await Db.RunAsync();
        await using var site = await ServeAsync();

        foreach (string path in new[] { "/plans", "/changes", "/vendors", "/data" })
        {
            Assert.Equal("xlsx", Regex.Match(await ReadAsync(path), "handler=(xlsx|csv)").Groups[1].Value);
        }

        string changes = await TextAsync("/changes");
        Assert.Contains("Freight cost 25 → 66.67", changes);
        Assert.DoesNotMatch(@"\.\d{4}", changes);
    }

    private static string[] Links(string page, string navigation) =>
    [
        .. Regex.Matches(Regex.Match(page, $"(?s)aria-label=\"{navigation}\">.*?</nav>").Value, "href=\"([^\"]+)\"")
            .Select(link => link.Groups[1].Value),
    ];
}
