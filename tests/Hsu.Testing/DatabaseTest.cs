using Xunit;

namespace Hsu.Testing;

/// <summary>Gives each test of a class its own migrated database, and an <c>hsu</c> that is pointed at it.</summary>
public abstract class DatabaseTest : IAsyncLifetime
{
    protected TestDatabase Db { get; private set; } = null!;

    protected HsuCli Cli { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Db = await TestDatabase.CreateAsync();
        Cli = new HsuCli(Db);
    }

    public async ValueTask DisposeAsync()
    {
        Cli.Dispose();
        await Db.DisposeAsync();
        GC.SuppressFinalize(this);
    }
}
