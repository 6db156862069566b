using Dapper;
using Npgsql;

namespace Hsu.Data.Tests.Schema;

public sealed class DeletedPairTests : DatabaseTest
{
    private const string Owned = """
        select (select count(*) from hsu.stock) + (select count(*) from hsu.pins)
             + (select count(*) from hsu.open_orders)
        """;

    [Fact]
    public async Task A_delete_that_cannot_see_a_later_row_of_its_pair_fails_and_its_retry_takes_the_row_along()
    {
        (string Isolation, string Earlier, string Later)[] cases =
        [
            ("repeatable read", "select", "insert into hsu.stock (pair_id, on_hand) values (@id, 5)"),
            ("serializable", "select", "insert into hsu.pins (pair_id, deliveries) values (@id, 2)"),
            ("repeatable read", "insert into hsu.open_orders values (@id, 'PO-1', '2026-03-04', 5)",
                "insert into hsu.open_orders values (@id, 'PO-2', '2026-03-04', 5)"),
            ("repeatable read", "insert into hsu.stock (pair_id, on_hand) values (1, 5)",
                "update hsu.stock set pair_id = @id"),
        ];
        await Db.AddPairAsync("other");
        foreach (var (isolation, earlier, later) in cases)
        {
            long id = await Db.AddPairAsync("p");
            await Db.ExecuteAsync($"{earlier};", new { id });
            await using var deleter = await Db.Database.OpenAsync();
            await deleter.ExecuteAsync($"begin isolation level {isolation}; select from hsu.pairs");
            await Db.ExecuteAsync(later, new { id });

            var refusal = await Assert.ThrowsAsync<PostgresException>(
                () => deleter.ExecuteAsync("delete from hsu.pairs where pair_id = @id", new { id }));

            Assert.Equal(PostgresErrorCodes.SerializationFailure, refusal.SqlState);
            await deleter.ExecuteAsync(
                $"rollback; begin isolation level {isolation}; delete from hsu.pairs where pair_id = {id}; commit");
            Assert.Equal(0, await Db.SingleAsync<long>(Owned));
        }
    }
}
