using Hsu.Data.Connections;

namespace Hsu.Data.Runs;

/// <summary>Prunes old history. Current plans are in a table that it never deletes from.</summary>
public static class Retention
{
    /// <summary>Does nothing while another process has the turn: that one prunes after its own run.</summary>
    public static async Task PruneAsync(Database database, int days, CancellationToken cancel)
    {
        await using var held = await WriterLock.TryTakeAsync(database, cancel);
        if (held is not null)
        {
            await held.ExecuteAsync(SqlFile.Read("prune"), new { days }, cancel);
            await held.CommitAsync();
        }
    }
}
