using Dapper;
using Hsu.Data.Editing;
using Hsu.Planning;

namespace Hsu.Data.Tests.Editing;

public class PairEditorTests : DatabaseTest
{
    private static readonly Dictionary<InputColumn, double?> Freight = new() { [InputColumn.FreightCost] = 61 };

    [Fact]
    public async Task A_correction_writes_its_columns_alone_and_the_history_names_its_author()
    {
        await Db.AddPairAsync("bolt", Paper.Example with { SetupCost = double.NaN, PackSize = 10 });
        await Db.ExecuteAsync("alter table hsu.pairs add loaded_at timestamptz");
        var editor = await EditorAsync();
        await Db.ExecuteAsync("update hsu.pairs set loaded_at = now()");
        Dictionary<InputColumn, double?> numbers = new(Freight)
        {
            [InputColumn.PackSize] = null,
            [InputColumn.MaxDeliveries] = 4,
        };

        Assert.True(await editor.CorrectAsync(numbers, changesSince: true, new DateOnly(2026, 3, 4), default));

        Assert.Equal(
            ["freight_cost 25 61", "max_deliveries  4", "pack_size 10 ", "quality_since  2026-03-04"],
            await Db.QueryAsync<string>(
                """
                select concat(input, ' ', old_value, ' ', new_value) from hsu.input_history
                where changed_by = 'pages from here as ' || session_user order by input
                """));
    }

    [Theory]
    [InlineData(false, "update hsu.pairs set order_cost = 100.00000000000001")]
    [InlineData(false, "delete from hsu.pairs")]
    [InlineData(false, "insert into hsu.pins (pair_id, deliveries) values (1, 3)")]
    [InlineData(true, "update hsu.pins set until = '2999-01-01'")]
    [InlineData(true, "delete from hsu.pins")]
    public async Task A_change_that_commits_while_the_edit_waits_is_not_overwritten(bool isPinned, string change)
    {
        await Db.AddPairAsync("bolt");
        await Db.ExecuteAsync(
            "insert into hsu.pins (pair_id, deliveries) select 1, 5 where @isPinned", new { isPinned });
        var editor = await EditorAsync();
        await using var other = await Db.Database.OpenAsync();
        await other.ExecuteAsync($"begin; {change}");

        var pinning = editor.PinAsync(new Pin(9, null), null, null, default);
        await Db.UntilAsync(
            "select true from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'");
        await other.ExecuteAsync("commit");

        Assert.False(await pinning);
        string after = $"{await PairEditor.ReadAsync(Db.Database, 1, default)}";
        Assert.False(await editor.CorrectAsync(Freight, changesSince: false, null, default));
        Assert.False(await editor.SetActiveAsync(false, default));

        // Where the pair is there and has no pin, unpinning finds its work done.
        Assert.Equal(
            await Db.SingleAsync<bool>("select exists (select from hsu.pairs) and not exists (select from hsu.pins)"),
            await editor.UnpinAsync(default));
        Assert.Equal(after, $"{await PairEditor.ReadAsync(Db.Database, 1, default)}");
        Assert.Empty(await Db.QueryAsync<long>("select pair_id from hsu.pins where deliveries = 9"));
    }

    [Fact]
    public async Task A_pair_that_another_writer_holds_is_refused_in_words()
    {
        await Db.AddPairAsync("bolt");
        var editor = await EditorAsync();
        await using var other = await Db.Database.OpenAsync();
        await other.ExecuteAsync("begin; update hsu.pairs set order_cost = 1");

        var refusal = await Assert.ThrowsAsync<UsageException>(() => editor.SetActiveAsync(false, default));

        await other.ExecuteAsync("rollback");
        Assert.Contains("nothing was saved", refusal.Message);
    }

    private async Task<PairEditor> EditorAsync()
    {
        var seen = StoredValues.Parse($"{await PairEditor.ReadAsync(Db.Database, 1, default)}");
        return new PairEditor(Db.Database, 1, seen, "pages from here");
    }
}
