using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Hsu.Testing;

/// <summary>
/// Runs the real <c>hsu</c> in a scratch folder, cut off from the settings and the data of whoever runs the tests.
/// A command gets a process of its own only where it needs one, or where the test calls <see cref="Start"/>.
/// </summary>
public sealed partial class HsuCli : IDisposable
{
    /// <param name="database">Null leaves <c>hsu</c> to start a private server in the scratch folder.</param>
    public HsuCli(TestDatabase? database = null)
    {
        Environment["ConnectionStrings__Hsu"] = database?.ConnectionString;
        Environment["Hsu__DataDirectory"] = Folder.PathOf("data");
        Environment["Hsu__PostgresBinDirectory"] = TestServer.BinDirectory;
    }

    /// <summary>The build of <c>hsu</c> with the same configuration as the running tests.</summary>
    public static string Assembly { get; } =
        Repository.PathOf($"artifacts/bin/Hsu.Worker/{new DirectoryInfo(AppContext.BaseDirectory).Name}/hsu.dll");

    /// <summary>Runs a command inside this process. It is set by the project that can see the program's code.</summary>
    public static Func<HsuCli, byte[], string[], Task<Outcome>>? InProcess { get; set; }

    /// <summary>The <c>hsu.dll</c> that later commands run.</summary>
    public string Program { get; set; } = Assembly;

    /// <summary>The working folder.</summary>
    public TempFolder Folder { get; } = new();

    /// <summary>Variables for every later command, such as <c>Hsu__ApiToken</c>.</summary>
    public Dictionary<string, string?> Environment { get; } = [];

    public Task<Outcome> RunAsync(params string[] arguments) => PipeAsync([], arguments);

    /// <summary>Runs a command with these bytes on its standard input.</summary>
    public async Task<Outcome> PipeAsync(byte[] input, params string[] arguments)
    {
        if (InProcess is { } run && !NeedsProcess(arguments))
        {
            return await run(this, input, arguments);
        }

        await using var process = new ChildProcess(StartInfo(arguments), input);
        return await process.EndAsync();
    }

    public ChildProcess Start(params string[] arguments) => new(StartInfo(arguments));

    /// <summary>Starts <c>hsu serve</c> on a port of its own, and waits until it is ready.</summary>
    public async Task<RunningWorker> ServeAsync(params string[] arguments)
    {
        var worker = new RunningWorker(this, ["serve", .. arguments]);
        try
        {
            await worker.ReadyAsync();
            return worker;
        }
        catch
        {
            await worker.DisposeAsync();
            throw;
        }
    }

    public ProcessStartInfo StartInfo(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Program, .. arguments]) { WorkingDirectory = Folder.Path };
        foreach (string inherited in start.Environment.Keys.Where(name => Setting().IsMatch(name)).ToList())
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in Environment.Where(variable => variable.Value is not null))
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public void Dispose() => Folder.Dispose();

    /// <summary>Another build, a host, and variables that libraries read by themselves belong to a process.</summary>
    private bool NeedsProcess(string[] arguments) =>
        Program != Assembly || arguments.Any(argument => argument is "serve" or "--serve")
        || Environment.Keys.Any(name => name.Split("__")[0] is not ("Hsu" or "ConnectionStrings"));

    [GeneratedRegex(
        "^(Hsu__|ConnectionStrings__|Logging__|Kestrel__|OTEL_|ASPNETCORE_|PG|URLS$)", RegexOptions.IgnoreCase)]
    private static partial Regex Setting();
}
