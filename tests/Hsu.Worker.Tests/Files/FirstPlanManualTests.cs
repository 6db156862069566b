using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using Hsu.Worker.Tests.Manual;

namespace Hsu.Worker.Tests.Files;

/// <summary>Runs the manual's ways to a first plan as they are written.</summary>
public sealed class FirstPlanManualTests : DatabaseTest
{
    [Fact]
    public async Task The_readme_leads_from_an_item_list_and_a_history_to_plans_and_a_replay()
    {
        string readme = File.ReadAllText(Repository.PathOf("README.md"));

        var outcomes = await RunAsync(Regex.Match(readme, "## Your own data\n.*?\n## ", RegexOptions.Singleline).Value);

        Assert.Equal(6, await Db.SingleAsync<long>("select count(*) from hsu.current_plans"));
        Assert.DoesNotContain(outcomes, outcome => outcome.Errors.Contains("Warning"));
        Assert.Contains("default", outcomes[^2].Output);
        Assert.Matches(@"\ncurrent .*\nhsu ", outcomes[^1].Output);
    }

    [Fact]
    public async Task Five_columns_and_the_starter_defaults_give_plans_without_a_history()
    {
        string items = Repository.PathOf("samples/items.csv");

        (await Cli.RunAsync("import", "pairs", items)).Exits(0);
        (await Cli.RunAsync("import", "defaults", Repository.PathOf("samples/defaults.csv"))).Exits(0);
        (await Cli.RunAsync("run")).Exits(0);

        Assert.Equal(5, File.ReadLines(items).First().Split(',').Length);
        Assert.Equal(5, await Db.SingleAsync<long>("select count(*) from hsu.current_plans"));
    }

    [Fact]
    public async Task The_guide_leads_from_an_ERPs_exports_through_a_replay_to_a_nightly_load()
    {
        string guide = ManualPage.Text("your-data.md");

        var outcomes = await RunAsync(guide);

        Assert.Contains("--map \"Monthly usage=annual_demand (per month)\"", outcomes[0].Errors);
        Assert.DoesNotContain(outcomes.Skip(1), outcome => outcome.Errors.Contains("Warning"));
        Assert.Equal(
            [
                "Corner bracket usage", "Door seal usage", "Door seal usage", "Hinge 40 mm usage",
                "Lock cylinder usage",
                "Smart lock stated",
            ],
            await Db.QueryAsync<string>(
                "select product || ' ' || demand_source from hsu.current_plans where safety_stock > 0 order by 1"));
        Assert.Contains(outcomes, outcome => Regex.IsMatch(outcome.Output, @"\ncurrent .*(\nhsu .*){3}"));
        Assert.Contains(outcomes, outcome => Regex.IsMatch(outcome.Output, "Corner bracket .*4500871"));
        Assert.StartsWith("Imported pairs: 0 added, 0 changed, 2 unchanged.", outcomes[^1].Output);
        Assert.Equal(
            Regex.Matches(guide.Replace("| 1% |", "| 0.01 |"), @"`\w+` \| [0-9.]+").Select(row => row.Value).Order(),
            (await Db.QueryAsync<string>("select format('`%s` | %s', input, value) from hsu.defaults")).Order());

        Assert.DoesNotContain("Warning", (await Cli.RunAsync("import", "lanes", "samples/lanes.csv")).Exits(0).Errors);
        (await Cli.RunAsync("run")).Exits(0);
        Assert.Equal(6, await Db.SingleAsync<long>("select count(truck_every_days) from hsu.current_plans"));
    }

    /// <summary>Moves a sample's months and days on, as if it had been exported today.</summary>
    private static string AsOfToday(string sample)
    {
        var (exported, today) = (new DateTime(2026, 12, 24), DateTime.UtcNow.Date);
        int months = 12 * (today.Year - exported.Year) + today.Month - exported.Month;
        return Regex.Replace(sample, @"(?<month>\b[A-Z][a-z]{2} \d{4})|\d{4}-\d\d-\d\d", match =>
        {
            var date = DateTime.Parse(match.Value, CultureInfo.InvariantCulture);
            return match.Groups["month"].Success
                ? $"{date.AddMonths(months):MMM yyyy}"
                : $"{date + (today - exported):yyyy-MM-dd}";
        });
    }

    private static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(m => m.Groups[1].Value)];

    private async Task<List<Outcome>> RunAsync(string page)
    {
        Directory.CreateDirectory(Cli.Folder.PathOf("samples"));
        foreach (string sample in Directory.GetFiles(Repository.PathOf("samples")))
        {
            Cli.Folder.Write($"samples/{Path.GetFileName(sample)}", AsOfToday(File.ReadAllText(sample)));
        }

        List<Outcome> outcomes = [];
        foreach (string line in Blocks(page, "sh").SelectMany(block => block.Split('\n')))
        {
            if (CommandLineParser.SplitCommandLine(line.Split(" #")[0]).ToArray() is ["hsu", .. var arguments])
            {
                outcomes.Add((await Cli.RunAsync(arguments)).Exits(0));
            }
        }

        return outcomes;
    }
}
