using Hsu.Data.Results;
using Hsu.Data.Snapshots;

namespace Hsu.Data.Tests.Results;

public class PairHistoryTests
{
    [Fact]
    public async Task The_lots_marked_as_in_the_window_are_those_that_a_run_counts()
    {
        await using var db = await TestDatabase.CreateAsync();
        long id = await db.AddPairAsync("bolt");
        await db.ExecuteAsync(
            """
            insert into hsu.inspections (pair_id, lot_ref, inspected_on, received_qty, rejected_qty)
            select @id, age::text, date '2026-03-31' - age, 100, 1 from unnest('{-1,0,29,30}'::int[]) age
            """,
            new { id });
        var window = new InspectionWindow(new DateOnly(2026, 3, 31), 30);
        var name = await new PairFinder(db.Database).FindAsync(id, default);

        var lots = await new PairHistory(db.Database).LotsAsync(id, window, 10, default);
        var state = await PairState.ReadAsync(db.Database, name!, window, 3, 6, default);

        Assert.Equal(
            [("-1", false), ("0", true), ("29", true), ("30", false)], lots.Select(l => (l.LotRef, l.InWindow)));
        Assert.Equal(2, state.Lots.Lots);
    }
}
