namespace Hsu.Data.Access;

/// <summary>The sign-ins that were ended before their cookies expire, for all workers of one database.</summary>
public sealed class EndedSignIns(Database database)
{
    /// <summary>Also forgets those whose cookies have expired by themselves.</summary>
    public Task AddAsync(string signIn, DateTimeOffset expiresAt, CancellationToken cancel) => database.ExecuteAsync(
        """
        delete from hsu_internal.ended_sign_ins where expires_at < now() - interval '1 day';
        insert into hsu_internal.ended_sign_ins values (@signIn, @expiresAt) on conflict do nothing
        """,
        new { signIn, expiresAt = expiresAt.UtcDateTime },
        cancel);

    public Task<bool> ContainsAsync(string signIn, CancellationToken cancel) => database.QueryFirstAsync<bool>(
        "select exists (select from hsu_internal.ended_sign_ins where sign_in = @signIn)", new { signIn }, cancel);
}
