namespace Hsu.Benchmarks;

/// <summary>Reading all of <c>hsu.pair_inputs</c> beside all of <c>hsu.current_plans</c>, in turn.</summary>
internal static class PairInputsCase
{
    private const string OneDefault = "insert into hsu.defaults (input, value) values ('max_batch_days', 730)";

    /// <summary>Leaves the pairs what an item list has, so that the starter defaults give all the rest.</summary>
    private const string KeepOnlyItemList = """
        update hsu.pairs
        set unit_cost = buyer_holding_cost * 4, production_rate = null, screening_rate = null, setup_cost = null,
            order_cost = null, freight_cost = null, vendor_holding_cost = null, buyer_holding_cost = null,
            inspection_cost = null, defect_cost = null, false_reject_cost = null, buyer_post_sale_cost = null,
            vendor_post_sale_cost = null
        """;

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        await bench.ResetAsync(bench.Pairs);
        await bench.ExecuteAsync(OneDefault);
        await bench.TimeRunAsync(bench.Pairs);
        await CompareAsync("one default");

        // No run follows, so the changes need no log.
        await bench.ExecuteAsync($"alter table hsu.pairs disable trigger user; {KeepOnlyItemList}");
        await bench.ExecuteAsync("vacuum full hsu.pairs");
        (await bench.Cli.RunAsync("import", "defaults", Testing.Repository.PathOf("samples/defaults.csv"))).Exits(0);
        await CompareAsync("twelve inputs of each pair from the starter defaults");

        async Task CompareAsync(string setting)
        {
            await bench.ExecuteAsync("vacuum analyze");
            Sample inputs = new("s"), plans = new("s");
            for (int round = 0; round < Bench.Rounds; round++)
            {
                plans.Add(await ReadAsync("current_plans"));
                inputs.Add(await ReadAsync("pair_inputs"));
            }

            report.Ratio($"`hsu.pair_inputs`, {setting}", inputs, $"`hsu.current_plans`: {plans}", plans.Median, 2);
        }

        Task<double> ReadAsync(string view) =>
            bench.TimePsqlAsync($"--command=copy (table hsu.{view}) to stdout (format binary)");
    }
}
