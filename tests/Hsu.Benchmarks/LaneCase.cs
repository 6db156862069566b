namespace Hsu.Benchmarks;

/// <summary>First runs of a tenth of the pairs, each planned alone, in lanes of 50, and all in one lane.</summary>
internal static class LaneCase
{
    private const string AddLanes = "insert into hsu.lanes (currency, truck_cost) values ('USD', 500)";

    public static async Task MeasureAsync(Bench bench, Report report)
    {
        int pairs = bench.Pairs / 10, lanes = Math.Max(1, pairs / 50);
        Sample alone = new("s"), shared = new("s"), single = new("s"), memory = new("MB", "N0");
        for (int round = 0; round < Bench.Rounds; round++)
        {
            alone.Add((await FirstRunAsync(lanes, hasTrucks: false)).Seconds);
            shared.Add((await FirstRunAsync(lanes, hasTrucks: true)).Seconds);
            var (seconds, megabytes) = await FirstRunAsync(1, hasTrucks: true);
            single.Add(seconds);
            memory.Add(megabytes);
        }

        report.Ratio(
            $"First run of {pairs:N0} pairs in {lanes:N0} lanes", shared, $"without lanes: {alone}", alone.Median, 4);
        report.Add($"One lane of {pairs:N0} pairs", $"{single}; {memory}", "", "", "250 MB", memory.Median <= 250);

        async Task<(double Seconds, double Megabytes)> FirstRunAsync(int vendors, bool hasTrucks)
        {
            await bench.ResetAsync(pairs);
            await bench.ExecuteAsync(
                $"update hsu.pairs set product = 'Part ' || pair_id, vendor = 'Vendor ' || pair_id % {vendors}, " +
                $"buyer = 'Site'; {(hasTrucks ? AddLanes : "")}");

            // A first load logs no renames, and reading these would double the time of the run without lanes.
            await bench.ExecuteAsync("truncate hsu_internal.input_log, hsu_internal.former_names");
            await bench.ExecuteAsync("vacuum full analyze");
            var run = await bench.TimeRunAsync(pairs);
            long planned = await bench.QueryAsync<long>("select count(lane_cost) from hsu.lane_plans");
            return planned == (hasTrucks ? vendors : 0)
                ? run
                : throw new InvalidOperationException($"{planned} lanes were planned, of {vendors} vendors.");
        }
    }
}
