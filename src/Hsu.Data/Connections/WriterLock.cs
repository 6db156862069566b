using System.Data;

namespace Hsu.Data.Connections;

/// <summary>
/// The one lock that runs, migrations and pruning share, so that none of them overlap. It belongs to a transaction:
/// whatever kills the holder also frees the lock.
/// </summary>
internal static class WriterLock
{
    /// <summary>"Hsu" in ASCII.</summary>
    private const long Key = 0x487375;

    /// <summary>
    /// The transaction that holds the lock, or null while another does. Callers wait by trying again, because a
    /// blocked waiter would keep a pooler's server connection from the very holder that it waits for.
    /// </summary>
    public static async Task<BulkConnection?> TryTakeAsync(Database database, CancellationToken cancel)
    {
        var transaction = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        bool taken = false;
        try
        {
            taken = await transaction.ScalarAsync<bool>($"select pg_try_advisory_xact_lock({Key})", null, cancel);
            return taken ? transaction : null;
        }
        finally
        {
            if (!taken)
            {
                await transaction.DisposeAsync();
            }
        }
    }
}
