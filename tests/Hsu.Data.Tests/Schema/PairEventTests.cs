namespace Hsu.Data.Tests.Schema;

public class PairEventTests : DatabaseTest
{
    [Fact]
    public async Task New_and_deleted_pairs_and_lifted_pins_are_on_record_and_a_load_takes_one_row()
    {
        await Db.ExecuteAsync("""
            insert into hsu.pairs (product, vendor, buyer) select i, 'v', 'b' from generate_series(1, 1000) i;
            insert into hsu.pins (pair_id, deliveries, reason) values (2, 3, 'deal'), (3, 4, null);
            update hsu.pins set pinned_at = now();
            truncate hsu.pins;
            delete from hsu.pairs where pair_id in (1, 2, 4)
            """);

        Assert.Equal(
            [
                "1 added", "1 deleted", "2 added", "2 pinned 3 deal", "2 unpinned 3 deal", "2 deleted", "3 added",
                "3 pinned 4", "3 unpinned 4", "4 added", "4 deleted",
            ],
            await Db.QueryAsync<string>("""
                select concat_ws(' ', product, event, deliveries, reason) from hsu.pair_events
                where pair_id <= 4 order by pair_id, happened_at
                """));
        Assert.Equal(1000, await Db.SingleAsync<int>("select count(*) from hsu.pair_events where event = 'added'"));
        Assert.Equal(
            1, await Db.SingleAsync<int>("select count(*) from hsu_internal.pair_events where event = 'added'"));
        Assert.Empty(await Db.QueryAsync<string>("select input from hsu.input_history"));
    }
}
