using Hsu.Data;
using Hsu.Data.Loads;
using Hsu.Worker.Tests.Lanes;

namespace Hsu.Worker.Tests.Runs;

public sealed class LaneRunTests : DatabaseTest
{
    private const string Lanes = """
        select vendor, pairs, truck_every_days, round(lane_cost::numeric, 2), round(separate_cost::numeric, 2)
        from hsu.lane_plans order by vendor
        """;

    [Fact]
    public async Task A_change_to_one_pair_replans_its_lane_alone_and_a_neighbours_cause_names_the_truck()
    {
        await AddLanesAsync();
        Assert.Equal(("V", 3, 14, 246_905.92m, 249_678.21m), (await LanesAsync())[0]);

        await Db.ExecuteAsync("update hsu.pairs set max_delivery_qty = 1200 where pair_id = 1");
        await Db.ExecuteAsync("update hsu.pairs set lead_time_days = 5 where pair_id = 2");
        Assert.Equal(3, (await Db.RunAsync()).PairsRecomputed);
        Assert.Equal(("V", 3, 7, 250_662.62m, 251_989.31m), (await LanesAsync())[0]);

        await Db.ExecuteAsync("update hsu.pairs set max_delivery_qty = null");
        await Db.ExecuteAsync("update hsu.lanes set truck_cost = 900");
        await Db.RunAsync(new PairFilter("A", "V"));
        Assert.Matches(
            @"^truck_every_days 7 → \d+: the lane's truck has another rhythm$",
            await Db.SingleAsync<string>("select cause from hsu.plan_changes where pair_id = 2 and run_id = 3"));
    }

    [Fact]
    public async Task A_move_replans_both_lanes_and_an_exception_stops_neither()
    {
        await AddLanesAsync();
        await Db.ExecuteAsync(
            """
            update hsu.pairs set vendor = 'W' where product = 'C';
            update hsu.pairs set setup_cost = null where product = 'D'
            """);

        Assert.Equal(4, (await Db.RunAsync()).PairsRecomputed);
        Assert.Equal([("V", 2), ("W", 1)], (await LanesAsync()).Select(lane => (lane.Vendor, lane.Pairs)));
    }

    [Fact]
    public async Task The_rhythm_stays_while_it_is_nearly_the_cheapest_even_under_a_new_name_and_goes_with_its_row()
    {
        await AddLanesAsync();
        Assert.Equal(0, (await Db.RunLaterAsync(1)).PairsRecomputed);

        // At this cost a new lane would take the shorter rhythm.
        await Db.ExecuteAsync("update hsu.lanes set truck_cost = 50");
        await Db.RunAsync();
        var (days, cost, shorter) = await Db.SingleAsync<(double, double, double)>(
            "select truck_every_days, lane_cost, shorter_cost from hsu.lane_plans where vendor = 'V'");
        Assert.Equal(14, days);
        Assert.True(shorter < cost, $"{shorter} is not below {cost}");

        await Renamer.ApplyAsync(Db.Database, new(NameKind.Vendor, "V", "V Ltd"), null, default);
        Assert.Equal(0, (await Db.RunAsync()).PairsChanged);
        Assert.Equal(["V Ltd", "W"], (await LanesAsync()).Select(lane => lane.Vendor));

        await Db.ExecuteAsync("delete from hsu.lanes");
        Assert.Equal(4, (await Db.RunAsync()).PairsChanged);
        Assert.Empty(await LanesAsync());
        Assert.Equal((7, null), await Db.SingleAsync<(int, double?)>(
            "select deliveries, truck_every_days from hsu.current_plans where pair_id = 1"));
    }

    /// <summary>Three pairs from V, one from W, and one in another currency, which no row covers.</summary>
    private async Task AddLanesAsync()
    {
        await Db.AddThreePairsAsync();
        await Db.AddPairAsync("D", vendor: "W");
        await Db.AddPairAsync("E", vendor: "V", currency: "EUR");
        await Db.ExecuteAsync(ThreePairs.Terms);
        await Db.RunAsync();
    }

    private Task<List<(string Vendor, int Pairs, double EveryDays, decimal Cost, decimal Separate)>> LanesAsync() =>
        Db.QueryAsync<(string, int, double, decimal, decimal)>(Lanes);
}
