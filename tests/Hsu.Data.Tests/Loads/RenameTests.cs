using Hsu.Data.Loads;

namespace Hsu.Data.Tests.Loads;

public class RenameTests : DatabaseTest
{
    private const string Tables = """
        insert into hsu.pairs (product, vendor, buyer) values ('Bolt', 'V', 'North'), ('Nut', 'V', 'South');
        insert into hsu.stock (pair_id, on_hand) values (1, 5);
        insert into hsu.defaults (buyer, input, value)
        values ('North', 'pack_size', 1), ('South', 'pack_size', 2), ('North', 'fill_rate', 0.9),
               ('South', 'fill_rate', 0.9), ('North', 'lead_time_days', 7);
        insert into hsu.usage
        values ('Bolt', 'North', '2026-01-01', 31, 10), ('Bolt', 'South', '2026-01-01', 31, 3),
               ('Bolt', 'North', '2026-02-01', 28, 20);
        insert into hsu.own_forecasts values ('Bolt', 'North', '2026-05-01', 1), ('Bolt', 'South', '2026-05-01', 2);
        insert into hsu.lanes (vendor, buyer, weekdays) values ('V', 'North', 'Mon');
        insert into hsu.closed_days
        values (null, 'North', '2026-08-03', '2026-08-14'), (null, 'South', '2026-08-03', '2026-08-07')
        """;

    private const string Stored = """
        select concat_ws(' ', pair_id, product, buyer, on_hand) from hsu.pairs left join hsu.stock using (pair_id)
        union all select concat_ws(' ', 'default', buyer, input, value) from hsu.defaults
        union all select concat_ws(' ', 'usage', buyer, used_on, qty) from hsu.usage
        union all select concat_ws(' ', 'forecast', buyer, qty) from hsu.own_forecasts
        union all select concat_ws(' ', 'lane', buyer, weekdays) from hsu.lanes
        union all select concat_ws(' ', 'closed', buyer, closed_to) from hsu.closed_days
        order by 1
        """;

    [Fact]
    public async Task A_rename_to_a_name_that_exists_merges_the_two_in_every_table()
    {
        await Db.ExecuteAsync(Tables);
        var (before, renaming) =
            (await Db.QueryAsync<string>(Stored), new Renaming(NameKind.Buyer, "North", " South "));

        var preview = await Renamer.PreviewAsync(Db.Database, renaming, default);
        Assert.Equal(before, await Db.QueryAsync<string>(Stored));
        var outcome = await Renamer.ApplyAsync(Db.Database, renaming, "pages", default);

        Assert.Equal(
            [
                "1 Bolt South 5", "2 Nut South", "closed South 2026-08-14", "default South fill_rate 0.9",
                "default South lead_time_days 7", "default South pack_size 2", "forecast South 3", "lane South Mon",
                "usage South 2026-01-01 13", "usage South 2026-02-01 20",
            ],
            await Db.QueryAsync<string>(Stored));
        Assert.True(outcome.IsMerge);
        Assert.Equal(preview.Tables.Select(Counts), outcome.Tables.Select(Counts));
        Assert.Contains("defaults 3 2", outcome.Tables.Select(Counts));
        Assert.Equal(
            [null, "North", null, "pack_size", "1", null], Assert.Single(outcome.Tables.SelectMany(t => t.Overruled)));
        Assert.StartsWith("pages as ", await Db.SingleAsync<string>("select changed_by from hsu.input_history"));

        static string Counts(RenamedRows rows) => $"{rows.Table} {rows.Rows} {rows.Merged}";
    }

    [Theory]
    [InlineData(NameKind.Product, "'Old', 'B'", "'New', 'B'")]
    [InlineData(NameKind.Buyer, "'P', 'Old'", "'P', 'New'")]
    public async Task Histories_by_month_and_by_day_merge_into_periods_that_do_not_overlap(
        NameKind kind, string from, string to)
    {
        await Db.ExecuteAsync($"""
            insert into hsu.usage
            values ({from}, '2026-11-01', 30, 60), ({to}, '2026-11-01', 1, 5), ({to}, '2026-11-27', 7, 70)
            """);

        await Renamer.ApplyAsync(Db.Database, new(kind, "Old", "New"), null, default);

        Assert.Equal(
            ["2026-11-01 1 7", "2026-11-02 25 50", "2026-11-27 4 48", "2026-12-01 3 30"],
            await Db.QueryAsync<string>("select concat_ws(' ', used_on, days, qty) from hsu.usage order by 1"));
    }

    [Fact]
    public async Task A_rename_that_cannot_be_made_says_why_and_changes_nothing()
    {
        await Db.ExecuteAsync(
            $"{Tables}; insert into hsu.pairs (product, vendor, buyer) values ('Bolt', 'V', 'South')");
        var before = await Db.QueryAsync<string>(Stored);
        (string Old, string New, string Reason)[] cases =
        [
            ("North", "South", "\"Bolt\" / \"V\" / \"North\" and \"Bolt\" / \"V\" / \"South\""),
            ("Nroth", "East", "The nearest is \"North\""),
            ("North", " ", "is empty"),
            ("North", "North", "the same as the old"),
            ("North", "a\0b", "control character"),
        ];

        foreach (var (from, to, reason) in cases)
        {
            var refusal = await Assert.ThrowsAsync<UsageException>(
                () => Renamer.ApplyAsync(Db.Database, new(NameKind.Buyer, from, to), null, default));
            Assert.Contains(reason, refusal.Message);
        }

        Assert.Equal(before, await Db.QueryAsync<string>(Stored));
    }
}
