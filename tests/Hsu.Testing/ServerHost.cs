using System.Net.Sockets;

namespace Hsu.Testing;

/// <summary>What runs the PostgreSQL of a <see cref="TestServer"/>: Docker, or programs on this machine.</summary>
internal abstract class ServerHost : IAsyncDisposable
{
    public const string Superuser = "hsu";

    /// <summary>The address at which the tests reach the server, once it has started.</summary>
    public virtual string Address => "127.0.0.1";

    /// <summary>The port by which the server reaches itself.</summary>
    public abstract int InnerPort { get; }

    /// <summary>
    /// <c>HSU_TEST_POSTGRES</c> chooses; unset, it is Docker where that is configured or its socket can be used.
    /// Testcontainers is not asked, since asking already contacts all its endpoints.
    /// </summary>
    public static bool UsesDocker => Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES") switch
    {
        "docker" => true,
        "private" => false,
        null or "" => Environment.GetEnvironmentVariable("DOCKER_HOST") is { Length: > 0 }
            || CanUse("/var/run/docker.sock"),
        var other => throw new InvalidOperationException($"HSU_TEST_POSTGRES is \"{other}\"; use docker or private."),
    };

    /// <summary>False also for a socket that is left over, or that this user has no right to.</summary>
    public static bool CanUse(string socketPath)
    {
        if (!File.Exists(socketPath))
        {
            return false;
        }

        try
        {
            using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            socket.Connect(new UnixDomainSocketEndPoint(socketPath));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    public abstract Task StartAsync();

    public abstract Task StopAsync(bool cleanly);

    /// <summary>Runs one of PostgreSQL's programs beside the server.</summary>
    public abstract Task<Outcome> RunAsync(string program, string[] arguments);

    public abstract ValueTask DisposeAsync();
}
