using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Commands;

namespace Hsu.Worker.Tests.Explaining;

public class PairArgumentsTests
{
    [Theory]
    [InlineData("bolt M8", "Acme", "Leeds")]
    [InlineData("Bolt M8", "Acem", "Leeds")]
    [InlineData("Bolt M8", "Acme", "Leed")]
    [InlineData("BOLT M8", "ACME", "LEEDS")]
    [InlineData("BoltM8", "Acme Ltd", "Leads")]
    public async Task A_mistyped_name_gets_the_nearest_pair_first(string product, string vendor, string buyer)
    {
        await using var db = await TestDatabase.CreateAsync();
        await db.ExecuteAsync("""
            insert into hsu.pairs (product, vendor, buyer)
            select p, v, b
            from unnest('{Washer,Bolt M10,Bolt M8}'::text[]) p, unnest('{Zenith,Acme}'::text[]) v,
                 unnest('{York,Leeds}'::text[]) b
            """);

        var refusal = await Assert.ThrowsAsync<UsageException>(() => Require(db, product, vendor, buyer));

        Assert.Contains("Did you mean \"Bolt M8\" \"Acme\" \"Leeds\", or ", refusal.Message);
    }

    [Fact]
    public async Task A_product_alone_finds_its_one_pair_or_lists_them()
    {
        await using var db = await TestDatabase.CreateAsync();
        long nut = await db.AddPairAsync("nut"), bolt = await db.AddPairAsync("bolt", vendor: "Acme");
        await db.AddPairAsync("bolt", vendor: "Zenith");

        var several = await Assert.ThrowsAsync<UsageException>(() => Require(db, "bolt", null, null));
        var none = await Assert.ThrowsAsync<UsageException>(() => Require(db, "nutt", null, null));

        Assert.Equal(nut, (await Require(db, "nut", null, null)).PairId);
        Assert.Equal(bolt, (await Require(db, "bolt", "Acme", null)).PairId);
        Assert.EndsWith("\n  \"bolt\" \"Acme\" \"buyer\"\n  \"bolt\" \"Zenith\" \"buyer\"", several.Message);
        Assert.Contains("Did you mean \"nut\" \"vendor\" \"buyer\"", none.Message);
    }

    [Fact]
    public async Task With_no_pairs_it_says_how_to_load_some()
    {
        await using var db = await TestDatabase.CreateAsync();

        var refusal = await Assert.ThrowsAsync<UsageException>(() => Require(db, "a", "b", "c"));

        Assert.Contains("hsu import pairs", refusal.Message);
    }

    [Fact]
    public async Task A_deleted_pair_is_found_until_a_new_one_takes_its_names()
    {
        await using var db = await TestDatabase.CreateAsync();
        long old = await db.AddPairAsync("bolt");
        await db.ExecuteAsync("delete from hsu.pairs");
        var deleted = await Require(db, "bolt", "vendor", "buyer");

        long successor = await db.AddPairAsync("bolt");
        var state = await PairState.ReadAsync(db.Database, deleted, new(new(2026, 1, 1), 365), 3, 6, default);

        Assert.Equal((old, PairStatus.Deleted), (deleted.PairId, state.Status));
        Assert.Equal(successor, (await Require(db, "bolt", "vendor", "buyer")).PairId);
    }

    private static Task<PairName> Require(TestDatabase db, string product, string? vendor, string? buyer) =>
        PairArguments.RequireAsync(db.Database, new(product, vendor, buyer), default);
}
