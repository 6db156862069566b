using System.Text;
using Hsu.Data;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Runs;

/// <summary>Two databases get the same changes and runs, and one of them always recomputes every pair.</summary>
public sealed class IncrementalProperties : DatabaseTest
{
    private const string Views = """
        select string_agg(line, e'\n' order by line) from (
            select (to_jsonb(v) - 'planned_at')::text from hsu.current_plans v
            union all select (to_jsonb(v) - 'since')::text from hsu.plan_exceptions v
            union all select v::text from hsu.plan_warnings v
            union all select v::text from hsu.quality_costs v
            union all select v::text from hsu.forecasts v
            union all select v::text from hsu_internal.lane_plans v
            union all select v::text from hsu.pair_inputs v
            union all select v::text from hsu.delivery_schedule v
            union all select v::text from hsu.order_proposals v
            union all select v::text from hsu.supply_alerts v
            union all select v::text from hsu.trucks v
            union all select (to_jsonb(v) - 'planned_at')::text from hsu_internal.plans v
            union all select (to_jsonb(v) - 'changed_at')::text from hsu.plan_changes v
            union all select (pair_id, run_id, valid_to is null)::text from hsu.plan_history
            union all select (run_id, status, is_held, pairs_read, pairs_changed, pairs_failed, pairs_upset)::text
                      from hsu.runs) views (line)
        """;

    private const string WrongTotals = """
        with kept as (
            select vendor, currency, pairs, pairs_vs_current, array[total_cost, independent_cost, savings,
                   savings_vs_batching_vendor, quality_cost, coalesce(savings_vs_current, 0), buyer_savings,
                   coalesce(buyer_savings_vs_current, 0)] as sums
            from hsu_internal.vendor_totals
            union all
            select '', currency, pairs, pairs_vs_current, array[total_cost, independent_cost, savings,
                   savings_vs_batching_vendor, quality_cost, coalesce(savings_vs_current, 0)]
            from hsu.savings_trend where run_id = (select max(run_id) from hsu.runs)),
        summed as (
            select coalesce(vendor, '') as vendor, currency, count(*) as pairs, count(current_cost) as pairs_vs_current,
                   array[sum(total_cost), sum(independent_cost), sum(savings), sum(savings_vs_batching_vendor),
                         sum(quality_cost), coalesce(sum(savings_vs_current), 0), sum(buyer_savings),
                         coalesce(sum(buyer_savings_vs_current), 0)] as sums
            from hsu.current_plans where not is_stale group by currency, rollup (vendor))
        select concat_ws(' ', k, s) from kept k full join summed s using (vendor, currency, pairs, pairs_vs_current)
        where (select max(abs(a - b)) <= 1e-10 * s.sums[1] from unnest(k.sums, s.sums) u (a, b)) is not true
        """;

    // Twelve items with three or four vendors each, in ten lanes or so.
    private const string ShareItems = """
        update hsu.pairs
        set product = 'Part ' || pair_id % 4, buyer = 'Site ' || pair_id % 3, vendor = 'Vendor ' || pair_id / 12,
            fill_rate = case when pair_id % 2 = 0 then 0.95 end, daily_demand_sd = 5, annual_demand = 900 + pair_id % 8;
        update hsu.pairs set unit_cost = 20;
        insert into hsu.stock (pair_id, counted_on, on_hand)
        select pair_id, '2026-06-25', 9 * pair_id from hsu.pairs where pair_id % 5 > 0
        """;

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    [InlineData(4, true)]
    [InlineData(5, true)]
    [InlineData(6, true)]
    public async Task After_any_changes_and_runs_the_views_are_those_of_recomputing_everything(int seed, bool inGroups)
    {
        await using var twin = await TestDatabase.CreateAsync();
        using var twinCli = new HsuCli(twin);
        var random = new Random(seed);
        var changes = new RandomChanges(random);
        await Task.WhenAll(Db.AddPortfolioAsync(40), twin.AddPortfolioAsync(40));
        List<string> steps = [inGroups ? ShareItems : "select;"];
        await Task.WhenAll(Db.ExecuteAsync(steps[0]), twin.ExecuteAsync(steps[0]));
        var (asOf, minLots, spared) = (InProcess.Today, 3, 0L);
        HashSet<string> done = [];
        for (int night = 0; night < 40; night++)
        {
            for (int i = random.Next(4); i > 0; i--)
            {
                steps.Add(night < 2 ? changes.AddLots()
                    : inGroups && random.Next(5) == 0 ? changes.NextOfSupply()
                    : inGroups && random.Next(3) > 0 ? changes.NextOfGroups()
                    : changes.Next());
                await Task.WhenAll(Db.ExecuteAsync(steps[^1]), twin.ExecuteAsync(steps[^1]));
            }

            if (inGroups && random.Next(2) == 0)
            {
                // Some are refused, such as the rename of a name that nothing has.
                var (arguments, file) = changes.NextCommand();
                steps.Add($"-- hsu {string.Join(' ', arguments)} < {file}");
                int exit = (await Cli.PipeAsync(Encoding.UTF8.GetBytes(file), arguments)).ExitCode;
                Assert.Equal(exit, (await twinCli.PipeAsync(Encoding.UTF8.GetBytes(file), arguments)).ExitCode);
                done.Add(exit == 0 ? arguments[0] : "refused");
            }

            asOf = random.Next(3) > 0 ? asOf : InProcess.Today.AddDays(random.Next(-12, 13));
            asOf = inGroups && random.Next(12) == 0 ? asOf.AddDays(40) : asOf;
            minLots = random.Next(15) > 0 ? minLots : 5 - minLots;
            var scope = random.Next(5) > 0 ? PairFilter.All : new PairFilter(Buyer: $"Site {random.Next(3)}");
            scope = inGroups && random.Next(5) == 0 ? new PairFilter(Vendor: "Vendor 1") : scope;
            string[] settings =
            [
                $"Hsu:Quality:MinLots={minLots}", $"Hsu:Usage:MinMonths={2 * minLots}",
                $"Hsu:Guard:MaxUpsetShare={(night % 5 == 4 ? 0 : 1)}",
            ];
            steps.Add($"-- run of {scope} as of {asOf:O} with {string.Join(' ', settings)}");
            long?[] recomputed = await Task.WhenAll(RunAsync(Db, all: false), RunAsync(twin, all: true));
            spared += recomputed[1] - recomputed[0] ?? 0;

            string[] ours = (await Db.SingleAsync<string>(Views)).Split('\n');
            string[] theirs = (await twin.SingleAsync<string>(Views)).Split('\n');
            List<string> wrong = [.. ours.Except(theirs).Take(3), .. theirs.Except(ours).Take(3)];
            wrong.AddRange(scope.IsAll && recomputed[0] is not null ? await Db.QueryAsync<string>(WrongTotals) : []);
            Assert.True(wrong.Count == 0, string.Join('\n', [.. wrong, .. steps.TakeLast(8)]));

            async Task<long?> RunAsync(TestDatabase database, bool all)
            {
                try
                {
                    var manual = new ManualRun(database.Database, InProcess.Settings(settings)) { RecomputesAll = all };
                    var summary = await manual.RunAsync(scope, asOf, default);
                    Assert.Equal(0, summary.PairsMissed);
                    return summary.PairsRecomputed;
                }
                catch (Exception fault) when (fault is RunHeldException || (fault is UsageException && !scope.IsAll))
                {
                    return null;
                }
            }
        }

        Assert.InRange(spared, inGroups ? 50 : 200, long.MaxValue);
        Assert.Superset<string>(new HashSet<string>(inGroups ? ["import", "undo", "rename"] : []), done);
        await Db.RunAsync();
        Assert.Equal(0, (await Db.RunLaterAsync(0, all: true)).PairsChanged);
    }
}
