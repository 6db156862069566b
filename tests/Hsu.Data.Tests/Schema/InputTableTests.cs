using Npgsql;

namespace Hsu.Data.Tests.Schema;

public sealed class InputTableTests : DatabaseTest
{
    [Fact]
    public async Task Lots_that_cannot_be_true_are_refused()
    {
        await Db.AddPairAsync("p");
        string[] impossible =
        [
            "0, 0, null, null", "-1, 0, null, null", "'NaN', 0, null, null", "'Infinity', 0, null, null",
            "10, -1, null, null", "10, 11, null, null", "10, 'NaN', null, null",
            "10, 2, 3, null", "10, 2, -1, null", "10, 2, 'NaN', null",
            "10, 2, null, 9", "10, 2, null, -1", "10, 2, null, 'NaN'", "10, 2, null, 'Infinity'",
        ];

        await Assert.AllAsync(impossible, async counts => Assert.Equal(
            PostgresErrorCodes.CheckViolation,
            (await Assert.ThrowsAsync<PostgresException>(() => AddLotAsync(counts))).SqlState));
    }

    [Fact]
    public async Task Lots_at_the_edges_are_accepted()
    {
        await Db.AddPairAsync("p");
        string[] possible = ["10, 10, 10, 0", "10, 0, 0, 10", "0.3, 0.1, null, 0.2", "1, 0, null, null"];

        await Assert.AllAsync(possible, async counts => Assert.Equal(1, await AddLotAsync(counts)));
    }

    [Fact]
    public async Task A_dirty_pair_loads() => Assert.Equal(1, await Db.ExecuteAsync(
        "insert into hsu.pairs (product, vendor, buyer, annual_demand, defect_rate) " +
        "values ('p', 'v', 'b', 'NaN', -7)"));

    [Theory]
    [InlineData("delete from hsu.pairs")]
    [InlineData("truncate hsu.pairs cascade")]
    [InlineData("update hsu.pairs set pair_id = default")]
    public async Task Inspections_are_never_cut_off_from_their_pair(string sql)
    {
        await Db.AddPairAsync("p");
        await AddLotAsync("10, 1, null, null");

        await Assert.ThrowsAsync<PostgresException>(() => Db.ExecuteAsync(sql));
        Assert.Equal(
            1, await Db.SingleAsync<int>("select count(*) from hsu.inspections join hsu.pairs using (pair_id)"));
    }

    private Task<int> AddLotAsync(string counts) =>
        Db.ExecuteAsync($"insert into hsu.inspections values (1, @counts, current_date, {counts})", new { counts });
}
