using System.Runtime.Versioning;

namespace Hsu.Data.PrivateServer;

/// <summary>
/// One command's use of the private server. The first lease starts the server and the last one stops it. Leases are
/// file locks, so a command that is killed gives up its own, and the next command stops the server in its place.
/// </summary>
[UnsupportedOSPlatform("windows")]
public sealed class ServerLease : IAsyncDisposable
{
    /// <summary>Held alone while a command starts or stops the server.</summary>
    private const string Gate = "gate.lock";

    /// <summary>Held jointly by every command that is using the server.</summary>
    private const string Users = "users.lock";

    private static readonly TimeSpan GatePoll = TimeSpan.FromMilliseconds(25);

    private readonly string home;
    private readonly Cluster cluster;
    private readonly FileStream share;

    private ServerLease(string home, Cluster cluster, FileStream share) =>
        (this.home, this.cluster, this.share, ConnectionString) = (home, cluster, share, cluster.ConnectionString);

    /// <summary>Root's home is closed to the account that runs the server, so root's data goes elsewhere.</summary>
    public static string DefaultDirectory => Environment.IsPrivilegedProcess
        ? "/var/lib/hsu"
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "hsu");

    public string ConnectionString { get; }

    public static async Task<ServerLease> TakeAsync(string directory, string? binDirectory, CancellationToken cancel)
    {
        try
        {
            string home = Path.GetFullPath(directory);
            await ServerAccount.PrepareHomeAsync(home);
            await using var gate = await EnterGateAsync(home, cancel);
            var cluster = new Cluster(home, binDirectory);
            await cluster.StartAsync();
            return new ServerLease(home, cluster, Lock(home, Users, FileShare.Read));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"Hsu:DataDirectory \"{directory}\" cannot be used: {fault.Message.TrimEnd('.')}. Choose a folder " +
                "that you own.",
                fault);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using var gate = await EnterGateAsync(home, CancellationToken.None);
        await share.DisposeAsync();
        await using var last = TryLockAlone(home, Users);
        if (last is not null)
        {
            await cluster.StopAsync();
        }
    }

    private static async Task<FileStream> EnterGateAsync(string home, CancellationToken cancel)
    {
        FileStream? gate;
        while ((gate = TryLockAlone(home, Gate)) is null)
        {
            await Task.Delay(GatePoll, cancel);
        }

        return gate;
    }

    private static FileStream? TryLockAlone(string home, string name)
    {
        try
        {
            return Lock(home, name, FileShare.None);
        }
        catch (IOException held) when (held.HResult == (OperatingSystem.IsLinux() ? 11 : 35))
        {
            // EWOULDBLOCK: another process has the lock.
            return null;
        }
    }

    /// <summary>
    /// On Unix, .NET takes an exclusive flock for <see cref="FileShare.None"/> and a shared one otherwise.
    /// </summary>
    private static FileStream Lock(string home, string name, FileShare sharing) => new(
        Path.Combine(home, name),
        new FileStreamOptions
        {
            Mode = FileMode.OpenOrCreate,
            Access = FileAccess.Read,
            Share = sharing,
            UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
        });
}
