using Docker.DotNet.Models;
using Testcontainers.PostgreSql;

namespace Hsu.Testing;

/// <summary>PostgreSQL in a container, published on loopback only where the tests share its host.</summary>
internal sealed class DockerHost(int port, string password, string[] settings) : ServerHost
{
    private readonly PostgreSqlContainer container =
        new PostgreSqlBuilder(Environment.GetEnvironmentVariable("HSU_TEST_POSTGRES_IMAGE") ?? "postgres:18")
            .WithUsername(Superuser)
            .WithPassword(password)
            .WithCommand([.. settings.SelectMany(setting => (string[])["-c", setting])])
            .WithPortBinding(port, PostgreSqlBuilder.PostgreSqlPort)
            .WithCreateParameterModifier(OnLoopback)
            .Build();

    public override string Address => IsOnThisHost ? base.Address : container.Hostname;

    public override int InnerPort => PostgreSqlBuilder.PostgreSqlPort;

    /// <summary>False for an engine on another machine, and for tests that run in a container themselves.</summary>
    private static bool IsOnThisHost =>
        !File.Exists("/.dockerenv")
        && Environment.GetEnvironmentVariable("TESTCONTAINERS_HOST_OVERRIDE") is null or ""
        && (!Uri.TryCreate(Environment.GetEnvironmentVariable("DOCKER_HOST"), UriKind.Absolute, out var engine)
            || engine.Scheme is "unix" or "npipe" || engine.IsLoopback);

    public override Task StartAsync() => container.StartAsync();

    /// <summary>Docker always stops it cleanly.</summary>
    public override Task StopAsync(bool cleanly) => container.StopAsync();

    public override async Task<Outcome> RunAsync(string program, string[] arguments)
    {
        var result = await container.ExecAsync(["env", "--chdir=/tmp", program, .. arguments]);
        return new Outcome((int?)result.ExitCode ?? -1, result.Stdout, result.Stderr);
    }

    public override ValueTask DisposeAsync() => container.DisposeAsync();

    private static void OnLoopback(CreateContainerParameters parameters)
    {
        foreach (var binding in parameters.HostConfig?.PortBindings?.Values.SelectMany(bindings => bindings) ?? [])
        {
            binding.HostIP = IsOnThisHost ? "127.0.0.1" : binding.HostIP;
        }
    }
}
