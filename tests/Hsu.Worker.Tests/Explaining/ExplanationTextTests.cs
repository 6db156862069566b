using Hsu.Data.Results;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Tests.Explaining;

/// <summary>What <c>explain</c> says beyond the paper's model, from pairs that a real run has published.</summary>
public sealed class ExplanationTextTests : DatabaseTest
{
    [Fact]
    public async Task It_names_assumptions_safety_stock_backlogs_days_and_todays_practice()
    {
        var lead = Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 40 };
        await Db.AddPairAsync("safe", lead with { ServiceLevel = 0.95, BuyerHoldingCost = null, UnitCost = 20 });
        await Db.AddPairAsync("short", lead with { BackorderCost = 10, LeadTimeDays = 0 });
        await Db.AddPairAsync(
            "slow", lead with { MaxBatchDays = 10, MinDeliveryQty = 2000, CurrentDeliveryQty = 2500 });
        await Db.ExecuteAsync(
            "insert into hsu.defaults (vendor, input, value, times) " +
            "values ('vendor', 'buyer_holding_cost', 0.25, 'unit_cost')");
        await Db.RunAsync();

        await SaysAsync(
            "safe",
            "Safety stock is 248.35 units, for service_level 0.95. Holding it costs 1,241.74 USD a year",
            "Of it, 244.03 is due to the spread of demand, 0 to that of the lead time, and 4.32 to",
            "buyer_holding_cost, USD per unit a year 5 0.25 × unit_cost, for vendor vendor");
        await SaysAsync("short", "arrives to a backlog of 207.84 units", "the backlog exceeds what is on order by 207");
        await SaysAsync(
            "slow",
            "max_batch_days 10 gave way to a quantity: the smallest delivery allowed is 2,000 units",
            "Side payment, for equal gains: none is needed.",
            "Against today's deliveries of 2,500 units, batched as suits the vendor, the plan costs");
    }

    [Fact]
    public async Task A_pinned_or_kept_plan_stands_beside_the_optimum_and_is_not_out_of_date()
    {
        await Db.AddPairAsync("pinned");
        await Db.AddPairAsync("ended");
        await Db.AddPairAsync("kept", Paper.Example with { ChangeThreshold = 0.01 });
        await Db.ExecuteAsync("""
            insert into hsu.pins (pair_id, deliveries, until, reason, pinned_by)
            values (1, 3, null, 'contract', 'planning'), (2, 3, '2026-01-31', null, 'planning')
            """);
        await Db.RunAsync();
        await Db.ExecuteAsync("update hsu.pairs set annual_demand = 51000 where product = 'kept'");
        await Db.RunAsync();

        await SaysAsync(
            "pinned",
            "pinned to 3 deliveries a batch, for good, by planning (contract). The pin costs 865.74 USD a year more",
            "7 (best)",
            "This is the published plan");
        await SaysAsync("ended", "Send 7 deliveries", "The pair's pin ended on 2026-01-31.");
        await SaysAsync(
            "kept", "Send 7 deliveries of 791 units", "kept, by change_threshold 0.01", "This is the published plan");
    }

    [Fact]
    public async Task It_warns_and_says_how_little_a_verdict_against_screening_rests_on()
    {
        await Db.AddPairAsync("clean", Paper.Example with { LeadTimeDays = 400 });
        await Db.AddPairAsync("aged");
        await Db.ExecuteAsync("""
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty)
            values (1, 'a', '2026-06-01', 10, 0), (1, 'b', '2026-06-02', 10, 0), (1, 'c', '2026-06-03', 10, 0),
                   (2, 'a', '2020-01-01', 10, 1)
            """);
        await Db.RunAsync();

        await SaysAsync(
            "clean",
            "Warning, long_lead_time:",
            "Screening does not pay for itself: accepting every unit would save 25,000.00 USD a year. That rests on " +
                "30 units in 3 lots. None was rejected, which a true rate of up to 9.5% could also give.");
        await SaysAsync("aged", "Warning, no_recent_lots: The latest lot is of 2020-01-01");
    }

    private async Task SaysAsync(string product, params string[] phrases)
    {
        var name = (await new PairFinder(Db.Database).MatchAsync(new(product), 2, default)).Single();
        var pair = await PairState.ReadAsync(Db.Database, name, new(InProcess.Today, 365), 3, 6, default);
        string[] words = $"{new ExplanationText(pair, TimeZoneInfo.Utc, 100)}"
            .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

        Assert.All(phrases, phrase => Assert.Contains(phrase, string.Join(' ', words)));
    }
}
