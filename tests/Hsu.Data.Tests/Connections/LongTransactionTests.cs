using System.Data;

namespace Hsu.Data.Tests.Connections;

public sealed class BulkConnectionTests
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Disposing_twice_leaves_the_next_user_of_the_connection_alone()
    {
        await using var db = await TestDatabase.CreateAsync();
        var first = await db.Database.BeginAsync(IsolationLevel.ReadCommitted, Cancel);
        int backend = first.Connection.ProcessID;
        await first.DisposeAsync();

        await using var next = await db.Database.BeginAsync(IsolationLevel.ReadCommitted, Cancel);
        Assert.Equal(backend, next.Connection.ProcessID);
        await next.ExecuteAsync("insert into hsu.pairs (product, vendor, buyer) values ('p', 'v', 'b')", null, Cancel);
        await first.DisposeAsync();

        Assert.Equal(1, await next.ScalarAsync<long>("select count(*) from hsu.pairs", null, Cancel));
    }
}
