using System.Diagnostics;

namespace Hsu.Worker.Tests.Commands;

public sealed class PrivateServerTests : IDisposable
{
    private readonly HsuCli cli = new();

    private string Data => Path.Combine(cli.Environment["Hsu__DataDirectory"]!, "postgres");

    private bool IsRunning => File.Exists(Path.Combine(Data, "postmaster.pid"));

    public void Dispose() => cli.Dispose();

    [Theory]
    [InlineData("data")]
    [InlineData("a folder's name, with $signs, that is far too long for the path of a Unix socket to hold it all")]
    public async Task It_starts_says_so_stops_and_keeps_its_data(string folder)
    {
        cli.Environment["Hsu__DataDirectory"] = cli.Folder.PathOf(folder);

        Assert.Contains("Using the private PostgreSQL", (await cli.RunAsync("run")).Exits(0).Errors);
        Assert.False(IsRunning);
        Assert.Single((await cli.RunAsync("runs", "--format", "json")).Json());
    }

    [Fact]
    public async Task Commands_share_it_and_the_last_one_stops_it()
    {
        await using var worker = new RunningWorker(cli, "serve");
        Assert.All(await Task.WhenAll(cli.RunAsync("run"), cli.RunAsync("run")), outcome => outcome.Exits(0));
        await worker.ReadyAsync();
        Assert.True(IsRunning);

        // No TCP address, and a socket in a folder that only the owner can enter.
        string[] server = File.ReadAllLines(Path.Combine(Data, "postmaster.pid"));
        Assert.Empty(server[5]);
        Assert.Equal(
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute, File.GetUnixFileMode(server[4]));

        (await worker.Process.TerminateAsync()).Exits(0);
        Assert.False(IsRunning);
    }

    [Fact]
    public async Task The_server_of_a_killed_command_is_stopped_by_the_next()
    {
        await using var worker = await cli.ServeAsync();
        await worker.Process.KillAsync();
        Assert.True(IsRunning);

        (await cli.RunAsync("runs")).Exits(0);
        Assert.False(IsRunning);
    }

    [Fact]
    public async Task It_works_for_an_ordinary_user()
    {
        // Root borrows an account, which needs a copy of the program that it can reach.
        var start = cli.StartInfo("run");
        if (Environment.IsPrivilegedProcess)
        {
            string copy = cli.Folder.PathOf("program");
            await Process.Start("cp", ["-R", Path.GetDirectoryName(HsuCli.Assembly)!, copy]).WaitForExitAsync();
            await Process.Start("chown", ["-R", "nobody", cli.Folder.Path]).WaitForExitAsync();
            (start.UserName, start.ArgumentList[0]) = ("nobody", Path.Combine(copy, "hsu.dll"));
        }

        await using var process = new ChildProcess(start);
        Assert.StartsWith("Run 1 succeeded", (await process.EndAsync()).Exits(0).Output);
        Assert.False(IsRunning);
    }

    [Fact]
    public async Task Missing_binaries_say_what_to_install()
    {
        cli.Environment["Hsu__PostgresBinDirectory"] = cli.Folder.Path;

        Assert.Contains("apt-get install postgresql", (await cli.RunAsync("run")).Exits(1).Errors);
    }
}
