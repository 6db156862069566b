using Hsu.Data.Connections;

namespace Hsu.Data.Importing;

/// <summary>
/// Makes imports, undos and renames take turns. So two of them cannot lock the same rows in opposite orders, and each
/// sees what the one before it left. Runs read a snapshot, and neither wait for this lock nor hold it.
/// </summary>
internal static class InputLock
{
    // The key is "HsuI" in ASCII.
    private const string Take = """
        set local lock_timeout = 0;
        select pg_advisory_xact_lock(1215526217);
        select set_config('hsu.changed_through', @through, true) where @through <> ''
        """;

    /// <summary>Waits for the lock, which is held until the transaction ends.</summary>
    /// <param name="through">The page or the tool that the input history names beside the role.</param>
    public static Task TakeAsync(BulkConnection transaction, string? through, CancellationToken cancel) =>
        transaction.ExecuteAsync(Take, new { through = through ?? "" }, cancel);
}
