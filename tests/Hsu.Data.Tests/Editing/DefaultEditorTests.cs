using Hsu.Data.Editing;
using Hsu.Planning;

namespace Hsu.Data.Tests.Editing;

public class DefaultEditorTests : DatabaseTest
{
    private static readonly DefaultRule Packs = new(null, null, null, InputColumn.PackSize, 10, null);

    private DefaultEditor Defaults => new(Db.Database);

    [Fact]
    public async Task A_default_is_written_only_over_what_its_editor_saw()
    {
        var twenty = Packs with { Value = 20 };
        Assert.True(await Defaults.SetAsync(Packs, null, default));
        Assert.True(await Defaults.SetAsync(Packs, null, default));
        Assert.False(await Defaults.SetAsync(twenty, null, default));
        Assert.True(await Defaults.SetAsync(twenty, Packs, default));
        Assert.False(await Defaults.RemoveAsync(Packs, default));
        Assert.Equal([twenty], await Defaults.ListAsync(null, 0, 9, default));

        Assert.True(await Defaults.RemoveAsync(twenty, default));
        Assert.True(await Defaults.RemoveAsync(twenty, default));
        var refusal = await Assert.ThrowsAsync<UsageException>(
            () => Defaults.SetAsync(Packs with { Input = InputColumn.SetupCost }, null, default));
        Assert.Contains("Name its currency", refusal.Message);
        Assert.Empty(await Defaults.ListAsync(null, 0, 9, default));
    }

    [Fact]
    public async Task A_default_reaches_the_active_pairs_with_no_value_and_no_more_specific_default()
    {
        await Db.ExecuteAsync("""
            insert into hsu.pairs (product, vendor, buyer, active, pack_size)
            values ('A', 'V', 'B', true, null), ('C', 'V', 'B', true, 5), ('D', 'V', 'B', false, null),
                   ('A', 'W', 'B', true, null), ('A', 'X', 'Y', true, null);
            insert into hsu.defaults (vendor, input, value) values (null, 'pack_size', 10), ('W', 'pack_size', 1)
            """);

        Assert.Equal(
            [new(4, 2), new(1, 1), new(3, 1), new(0, 0), new DefaultReach(4, 4)],
            await Defaults.ReachAsync(
                [
                    Packs, Packs with { Vendor = "W" }, Packs with { Buyer = "B" }, Packs with { Currency = "EUR" },
                    Packs with { Input = InputColumn.FillRate },
                ],
                default));
    }
}
