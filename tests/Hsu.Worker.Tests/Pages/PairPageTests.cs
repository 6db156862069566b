using Hsu.Planning;

namespace Hsu.Worker.Tests.Pages;

public class PairPageTests : DatabaseTest
{
    [Fact]
    public async Task A_pair_of_any_kind_has_a_page_that_says_what_its_plan_rests_on()
    {
        var stocked = Paper.Example with { LeadTimeDays = 7, FillRate = 0.999, DailyDemandSd = 60 };
        var inAWeek = DateOnly.FromDateTime(DateTime.UtcNow).AddDays(7);
        (PairInputs Inputs, string Says)[] pairs =
        [
            (Paper.Example with { FreightCost = 0, MaxDeliveries = 10_000 }, "Only its outline is drawn."),
            (stocked, "Safety stock is .* for fill rate .99.9%.* due to the spread of demand"),
            (stocked,
                $"overdue Order [0-9,.]+ units .[0-9,]+ deliveries. today, [0-9,]+ days late, " +
                $"to arrive on {inAWeek:O}"),
            (default, "Missing value Annual demand.* empty.* add a default to the Defaults page"),
            (Paper.Example with { SetupCost = double.NaN, FreightCost = double.PositiveInfinity }, "Invalid value"),
            (Paper.Example with { MaxDeliveries = 1, DefectRate = null, DefectRateSd = null }, "Quality is unknown"),
            (Paper.Example with { AnnualDemand = 1e-9, DefectCost = 1e100 }, "Why this count and size"),
            (Paper.Example with { BackorderCost = 10 }, "Shortages are planned.* The backlog is drawn below 0"),
            (Paper.Example with { MaxBatchDays = 20 }, "Longest cover of a batch .20 days. binds"),
            (Paper.Example with { LeadTimeDays = 400 }, "Long lead time Lead time"),
            (Paper.Example with { CurrentDeliveryQty = 100 }, "Savings against today's practice"),
            (Paper.Example, "Savings against a vendor who batches .* Screening 26,.* Screening pays for itself"),
            (
                Paper.Example with { BuyerHoldingCost = null, UnitCost = 20 },
                "Buyer's holding cost 5 USD per unit a year Default: 0.25 × unit cost, for every pair"),
        ];
        foreach (var (index, (inputs, _)) in pairs.Index())
        {
            await Db.AddPairAsync($"part {index}", inputs);
        }

        await Db.ExecuteAsync(
            """
            insert into hsu.defaults (input, value, times) values ('buyer_holding_cost', 0.25, 'unit_cost');
            insert into hsu.stock values (3, '2020-01-01', 900, 0);
            select hsu.request_run()
            """);
        await using var worker = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        await Db.UntilAsync("select status = 'succeeded' from hsu.runs");
        using var visitor = new Visitor();

        foreach (var (index, (_, says)) in pairs.Index())
        {
            string text = await TextAsync($"{index + 1}");
            Assert.Matches(says, text);
            Assert.DoesNotMatch("[a-z]_[a-z]", text.Replace(TestServer.Owner, ""));
            Assert.Contains("Save and recompute", await TextAsync($"{index + 1}/edit"));
        }

        Assert.Contains("Enter the values to try", await TextAsync("12?vary=pack_size"));
        Assert.Contains(
            "25 now +34.00 6 900.00 201,392.50", await TextAsync("12?vary=freight_cost&set=pack_size&to=300"));

        await Db.ExecuteAsync("delete from hsu.pairs");
        Assert.Matches("This pair was deleted .* History of the plan .* run 1 now 10,000 ", await TextAsync("1"));

        async Task<string> TextAsync(string path) => Form.TextOf(await visitor.ReadAsync($"{worker.Url}/pairs/{path}"));
    }

    [Fact]
    public async Task A_what_if_shows_the_figure_that_moves_and_a_pin_is_priced_with_its_safety_stock()
    {
        await Db.AddPairAsync(
            "bolt", Paper.Example with { LeadTimeDays = 7, CurrentDeliveryQty = 2500, MaxDeliveryQty = 900 });
        await Db.AddPairAsync("nut", Paper.Example with { LeadTimeDays = 7, FillRate = 0.99, DailyDemandSd = 60 });
        await Db.ExecuteAsync("insert into hsu.pins (pair_id, delivery_qty) values (2, 300)");
        await Db.RunAsync();
        await using var worker = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        Assert.Matches(
            @"Reorder at units 7 now (\S+ ){4}(?<point>\S+) 14 (\S+ ){4}(?!\k<point>)\d",
            await TextAsync("1?vary=lead_time_days&values=7;14"));
        Assert.Matches(
            "Savings vs today 2,500 now .* 2,527.39 ", await TextAsync("1?vary=current_delivery_qty&values=2500"));
        Assert.Contains("Outside the limits The pinned plan breaks", await TextAsync("1?vary=delivery_qty&values=950"));
        Assert.Matches(
            "The pin costs .* On top of that, safety stock goes from .* which costs .* every row keeps to that",
            await TextAsync("2"));

        async Task<string> TextAsync(string path) => Form.TextOf(await visitor.ReadAsync($"{worker.Url}/pairs/{path}"));
    }

    [Fact]
    public async Task The_published_plan_leads_after_a_run_with_another_date_and_after_a_change()
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync(
            """
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty)
            select 1, n, date '2020-01-01' + n, 1000, case when n = 9 then 600 else 200 + n % 2 * 20 end
            from generate_series(1, 20) n
            """);
        (await Cli.RunAsync("run", "--as-of", "2020-02-01")).Exits(0);
        var (count, size) =
            await Db.SingleAsync<(int, double)>("select deliveries, delivery_qty from hsu.current_plans");
        string published = $"Send {count} deliveries of {size:#,0.##} units";
        await using var worker = await Site.StartAsync(Db);
        using var visitor = new Visitor();

        string then = Form.TextOf(await visitor.ReadAsync($"{worker.Url}/pairs/1"));
        await Db.ExecuteAsync("update hsu.pairs set freight_cost = 5");
        string changed = Form.TextOf(await visitor.ReadAsync($"{worker.Url}/pairs/1"));

        Assert.Matches(
            $"this pair {published}.* This is the published plan.* as of 2020-02-01.* publish 7 deliveries of 791",
            then);
        Assert.Contains("20 lots with 22.9% rejected, between Laney's p′ limits. A dot marks the 1 outside", then);
        Assert.Matches($"this pair The published plan {published}.* Not published.* Send 16 deliveries", changed);
        Assert.Contains("--Hsu:AllowEdits=true", changed);
        Assert.DoesNotMatch("Correct the inputs|Pin the plan|Retire this pair", changed);
    }
}
