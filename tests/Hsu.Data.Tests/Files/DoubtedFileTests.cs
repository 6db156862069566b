using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Data.Solving;
using Hsu.Planning;
using static Hsu.Data.Tests.Files.ErpFileTests;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

/// <summary>Files that can be read, but are likely not what the user takes them for.</summary>
public class DoubtedFileTests
{
    private static readonly ReadOptions AtDepot = new() { Set = ["buyer=Depot"], Today = new(2026, 12, 24) };

    [Theory]
    [InlineData("pairs", "Qty Received")]
    [InlineData("stock", "Qty")]
    public async Task A_receiving_log_is_known_in_another_table(string table, string quantity)
    {
        string log = Encoding.UTF8.GetString(Case("blank-rejects.csv")).Replace("Qty Received", quantity);
        string warning = (await OfAsync(log, InputTables.Find(table), AtDepot)).Warnings[0];
        Assert.StartsWith("This looks like a receiving log", warning);
        Assert.Contains("\"hsu import inspections\"", warning);

        string[] leftOut = [.. warning.Split("--map \"").Skip(1).Select(map => map[..map.IndexOf('"')])];
        var confirmed = await OfAsync(log, InputTables.Find(table), AtDepot with { Map = leftOut });
        Assert.DoesNotContain(confirmed.Warnings, other => other.Contains("looks like a receiving log"));
    }

    [Theory]
    [InlineData("pairs", "Item;Supplier;QOH;Open PO", "a count of stock")]
    [InlineData("pairs", "Item;Supplier;Annual usage;Price;QOH;Open PO;Notes", null)]
    [InlineData("pairs", "Item;Supplier;Description;Notes", null)]
    [InlineData("stock", "Item;Date;Qty;Lot;Price", null)]
    [InlineData("pins", "Item;Supplier;delivery_qty;Usage;Price;Lead time;MOQ", "an item list")]
    public async Task Another_kind_must_fit_far_better(string table, string header, string? kind)
    {
        var file = await OfAsync(header, InputTables.Find(table), AtDepot);
        string? doubt = file.Warnings.SingleOrDefault(
            warning => warning.StartsWith("This looks", StringComparison.Ordinal));
        Assert.Equal(kind, doubt?["This looks like ".Length..doubt.IndexOf(',')]);
    }

    [Theory]
    [InlineData("Qty", "a history of use")]
    [InlineData("Forecast", "a forecast")]
    public Task Figures_by_month_are_use_unless_a_title_says_otherwise(string title, string kind) =>
        RefusedAsync(OfAsync($"Item;Supplier;Month;{title}", InputTables.Pairs, AtDepot), $"looks like {kind},");

    [Fact]
    public Task A_history_given_as_pairs_is_quoted_as_it_is_written() => RefusedAsync(
        SolveAsync("history-rows.csv", "Qty=annual_demand (per month)"),
        "12 contradicts 23 in line 2", "\"hsu import usage\"");

    [Fact]
    public async Task A_years_freight_is_doubted_as_that_of_a_delivery() => Assert.Contains(
        "out of all proportion to what the pair's goods cost a year: 9,000 beside 36,500 in line 2",
        Assert.Single(await SolveAsync("freight-total.csv")));

    [Fact]
    public async Task The_hint_for_a_lead_time_in_seconds_can_be_pasted()
    {
        const string Map = "Lead Time=lead_time_days";
        string hint = Assert.Single(Maps(Assert.Single(await SolveAsync("lead-seconds.csv", Map))));
        var file = await OfAsync(Case("lead-seconds.csv"), options: new() { Map = [Map, hint], Strict = true });
        Assert.Contains(7d, file.Rows[0]);
    }

    [Theory]
    [InlineData("pairs", "product;vendor;buyer;unit_cost;buyer_holding_cost\nP;V;B;1;25\nQ;V;B;1;2")]
    [InlineData("defaults", "input;value;times\nbuyer_holding_cost;25;unit_cost\nvendor_holding_cost;25%;unit_cost")]
    public async Task A_holding_cost_of_many_times_the_price_is_doubted(string table, string text) => Assert.Matches(
        "over twice unit_cost.*: 25 .*in line 2\\.",
        Assert.Single((await OfAsync(text, InputTables.Find(table))).Warnings));

    private static async Task<string[]> SolveAsync(string name, params string[] map)
    {
        using var file =
            await TableFile.OpenAsync(new MemoryStream(Case(name)), name, InputTables.Pairs, new() { Map = map });
        _ = new FilePlans(file, Defaults.None, null, default);
        return Said(file.Warnings);
    }
}
