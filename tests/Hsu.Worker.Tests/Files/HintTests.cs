using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Files;

/// <summary>A file goes wrong in the terminal, and the user pastes the remedy that was printed.</summary>
public sealed class HintTests : DatabaseTest
{
    private const string Counts = "select sum(on_hand) from hsu.stock";

    [Fact]
    public async Task Empty_rejects_are_read_as_none_and_the_plan_has_the_true_rate()
    {
        await LoadItemsAsync();
        string[] import = ["import", "inspections", Case("Files", "blank-rejects.csv"), "--set", "buyer=Depot"];

        string refusal = (await Cli.RunAsync(import)).Exits(2).Errors;
        Assert.DoesNotContain("--skip-incomplete", refusal);
        (await Cli.RunAsync([.. import, .. Pasted(refusal, @"--empty-as-zero \w+")])).Exits(0);
        (await Cli.RunAsync("run", "--as-of", "2026-12-24")).Exits(0);

        Assert.Equal(
            0.05, await Db.SingleAsync<double>("select defect_rate from hsu.current_plans where product = 'Clip'"), 9);
    }

    [Fact]
    public async Task Bins_are_added_up_and_what_a_count_lacks_or_does_not_know_is_settled()
    {
        await LoadItemsAsync();
        await FollowAsync(Case("Importing", "bins-equal.csv"), "--sum", 200);

        await Db.ExecuteAsync("delete from hsu.stock");
        (await Cli.RunAsync("import", "stock", Case("Importing", "count-1.csv"))).Exits(0);
        await FollowAsync(Case("Importing", "count-2.csv"), "--complete", 890);

        await Db.ExecuteAsync("delete from hsu.stock");
        await FollowAsync(
            Cli.Folder.Write("all.csv", "product,buyer,on_hand\nClip,Depot,7\nPen,Depot,1"), "--skip-unknown", 7);
        await FollowAsync(
            Cli.Folder.Write("gap.csv", "product,buyer,on_hand\nClip,Depot,\nWasher,Depot,3"),
            @"--empty-as-zero \w+",
            3);

        async Task FollowAsync(string file, string hint, double onHand)
        {
            string said = (await Cli.RunAsync("import", "stock", file)).Errors;
            Assert.NotEqual(onHand, await Db.SingleAsync<double?>(Counts));
            (await Cli.RunAsync(["import", "stock", file, .. Pasted(said, hint)])).Exits(0);
            Assert.Equal(onHand, await Db.SingleAsync<double>(Counts));
        }
    }

    [Fact]
    public async Task A_vendor_that_came_in_twice_is_taken_back_and_renamed()
    {
        await LoadItemsAsync();
        string renamed = Cli.Folder.Write(
            "items.csv", File.ReadAllText(Case("Importing", "items.csv")).Replace("Norvale", "Ostrand & Sons"));

        string warning = (await Cli.RunAsync("import", "pairs", renamed)).Exits(0).Errors;
        (await Cli.RunAsync(Pasted(warning, @"(?<=hsu )undo \d+"))).Exits(0);
        (await Cli.RunAsync(Pasted(warning, "(?<=hsu )rename vendor \"[^\"]+\" \"[^\"]+\""))).Exits(0);

        Assert.Contains(
            "0 added, 0 changed", (await Cli.RunAsync("import", "pairs", renamed, "--strict")).Exits(0).Output);
        Assert.Equal([1, 2], await Db.QueryAsync<long>("select pair_id from hsu.pairs order by 1"));
    }

    [Theory]
    [InlineData("two-vendor-titles.csv", "--map \"Supplier=vendor\"")]
    [InlineData(
        "history-rows.csv", "12 contradicts 23 in line 2.*hsu import usage", "--map", "Qty=annual_demand (per month)")]
    [InlineData("blank-rejects.csv", "looks like a receiving log", "--set", "buyer=Depot", "--strict")]
    public async Task A_file_that_is_no_plain_item_list_stores_no_pair(
        string name, string said, params string[] options)
    {
        Assert.Matches(
            said, (await Cli.RunAsync(["import", "pairs", Case("Files", name), .. options])).Exits(2).Errors);
        Assert.Empty(await Db.QueryAsync<long>("select pair_id from hsu.pairs"));
    }

    private static string Case(string folder, string name) =>
        Repository.PathOf($"tests/Hsu.Data.Tests/{folder}/cases/{name}");

    private static string[] Pasted(string said, string hint)
    {
        Assert.Matches(hint, said);
        return [.. CommandLineParser.SplitCommandLine(Regex.Match(said, hint).Value)];
    }

    private async Task LoadItemsAsync()
    {
        (await Cli.RunAsync("import", "defaults", Repository.PathOf("samples/defaults.csv"))).Exits(0);
        (await Cli.RunAsync("import", "pairs", Case("Importing", "items.csv"))).Exits(0);
    }
}
