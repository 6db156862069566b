using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Loads;
using Hsu.Data.Tests.Importing;

namespace Hsu.Data.Tests.Loads;

public class UndoPropertyTests : ImportFixture
{
    private const int Series = 2, Rounds = 5;

    private static readonly string EveryRow =
        string.Join(
            " union all ", InputTables.All.Select(table => $"select '{table} ' || t::text from hsu.{table} t")) +
        " order by 1";

    [Fact]
    public async Task Any_series_of_loads_undone_in_reverse_leaves_every_table_as_it_was()
    {
        List<(InputTable Table, ImportSummary Summary)> stored = [];
        for (int seed = 1; seed <= Series; seed++)
        {
            var random = new Random(seed);
            var files = new RandomFiles(random);
            InputTable[] tables = [.. Enumerable.Repeat(InputTables.All, Rounds).SelectMany(all => all)];
            random.Shuffle(tables);

            Stack<(long LoadId, List<string> Before)> loads = [];
            foreach (var table in tables)
            {
                var before = await Db.QueryAsync<string>(EveryRow);
                if (await TryImportAsync(table, files) is { StoresAnything: true } summary)
                {
                    loads.Push((LoadId!.Value, before));
                    stored.Add((table, summary));
                }
                else
                {
                    Assert.Equal(before, await Db.QueryAsync<string>(EveryRow));
                }
            }

            // The first series leaves its first half for the next to start from.
            foreach (var (loadId, before) in loads.Take(seed == 1 ? loads.Count / 2 : loads.Count))
            {
                var outcome = await Undo.ApplyAsync(Db.Database, null, 14, null, default);
                Assert.Equal((loadId, 0, 0), (outcome.Load.LoadId, outcome.KeptCount, outcome.RetiredCount));
                Assert.Equal(before, await Db.QueryAsync<string>(EveryRow));
            }
        }

        // The series must have been worth undoing.
        Assert.All(InputTables.All, table => Assert.Contains(stored, s => s.Table == table && s.Summary.Changed > 0));
        Assert.All(
            InputTables.All.Except([InputTables.Inspections]),
            table => Assert.Contains(stored, s => s.Table == table && s.Summary.Removed + s.Summary.Retired > 0));
        Assert.Contains(stored, s => s.Summary.PairsAdded > 0);
    }

    [Fact]
    public async Task Loads_of_one_table_undone_in_any_order_leave_it_as_it_was()
    {
        var random = new Random(3);
        var files = new RandomFiles(random);
        for (int i = 0; i < 20; i++)
        {
            await TryImportAsync(InputTables.Pairs, files, complete: false);
        }

        foreach (var table in InputTables.All.Except([InputTables.Pairs]))
        {
            await TryImportAsync(table, files);
            var before = await Db.QueryAsync<string>(EveryRow);
            List<long> loads = [];
            for (int i = 0; i < 4; i++)
            {
                if (await TryImportAsync(table, files) is { StoresAnything: true })
                {
                    loads.Insert(random.Next(loads.Count + 1), LoadId!.Value);
                }
            }

            foreach (long loadId in loads)
            {
                await Undo.ApplyAsync(Db.Database, loadId, 14, null, default);
            }

            Assert.Equal(before, await Db.QueryAsync<string>(EveryRow));
        }
    }

    [Fact]
    public async Task A_month_does_not_come_back_over_days_that_were_loaded_since()
    {
        const string Usage = "product,buyer,used_on,days,qty\n";
        await ImportAsync(InputTables.Usage, $"{Usage}Bolt,B,2026-02-01,28,280");
        await ImportAsync(InputTables.Usage, $"{Usage}Bolt,B,2026-02-01,14,100\nBolt,B,2026-02-15,14,150");
        await ImportAsync(InputTables.Usage, $"{Usage}Bolt,B,2026-02-15,14,170");

        var outcome = await Undo.ApplyAsync(Db.Database, 2, 14, null, default);

        Assert.Equal(270, await Db.SingleAsync<double>("select sum(qty) from hsu.usage"));
        Assert.Contains(outcome.Kept, kept => kept is { Column: "qty", Value: "170" });

        await Undo.ApplyAsync(Db.Database, 3, 14, null, default);
        Assert.Equal(["28 280"], await Db.QueryAsync<string>("select concat_ws(' ', days, qty) from hsu.usage"));
    }

    private async Task<ImportSummary?> TryImportAsync(InputTable table, RandomFiles files, bool complete = true)
    {
        try
        {
            var (text, options) = (files.For(table), files.Options(table));
            return await ImportAsync(table, text, options: options with { Complete = options.Complete && complete });
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
