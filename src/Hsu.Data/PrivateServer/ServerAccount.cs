using System.Diagnostics;
using System.Runtime.Versioning;

namespace Hsu.Data.PrivateServer;

/// <summary>
/// The system account that a private server runs under: the user's own, except for root, whom PostgreSQL refuses.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal static class ServerAccount
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const UnixFileMode PassThrough = UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>The account's name where it is not the user's own.</summary>
    private static readonly string? Other = !Environment.IsPrivilegedProcess ? null
        : File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal)) ? "postgres"
        : "nobody";

    /// <summary>
    /// Makes the user's folder, such that the account can reach what is in it and nobody can list it.
    /// </summary>
    public static async Task PrepareHomeAsync(string folder)
    {
        if (!Directory.CreateDirectory(folder).EnumerateFileSystemInfos().Any())
        {
            File.SetUnixFileMode(folder, Other is null ? OwnerOnly : OwnerOnly | PassThrough);
        }

        if (Other is not null && (await RunAsync("/bin/sh", ["-c", "test -x \"$0\"", folder], "/")).ExitCode != 0)
        {
            throw new UsageException(
                $"Hsu:DataDirectory \"{folder}\" is closed to the \"{Other}\" account, which runs PostgreSQL in " +
                "root's place. Choose a folder whose parents all let others through (mode o+x), such as /var/lib/hsu.");
        }
    }

    /// <summary>Makes a folder that only the account, and root, can enter.</summary>
    public static async Task CreateOwnFolderAsync(string folder)
    {
        Directory.CreateDirectory(folder, OwnerOnly);
        if (Other is not null)
        {
            using var chown = Process.Start("chown", ["-h", Other, folder]);
            await chown.WaitForExitAsync();
        }
    }

    /// <summary>Runs a program as the account, to its end.</summary>
    public static async Task<(int ExitCode, string Output)> RunAsync(
        string program, IEnumerable<string> arguments, string workingFolder, string? dataFolder = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            UserName = Other,
            WorkingDirectory = workingFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The server outlives this process, so it gets none of its secrets, nor a PGPORT meant for another server.
        start.Environment.Clear();
        start.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        start.Environment["LC_ALL"] = "C";
        start.Environment["PGDATA"] = dataFolder;

        using var process = Process.Start(start)!;
        string[] output = await Task.WhenAll(
            process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, output[0].Length > 0 ? output[0] : output[1]);
    }
}
