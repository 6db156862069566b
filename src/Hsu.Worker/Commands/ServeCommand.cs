using System.CommandLine;
using Hsu.Worker.Hosting;

namespace Hsu.Worker.Commands;

internal static class ServeCommand
{
    public static Option<string> Urls { get; } = new("--urls")
    {
        Description = "Where to listen; part several with semicolons. Beyond loopback needs Hsu:ApiToken. " +
            "Default: http://localhost:5000.",
        HelpName = "URL",
    };

    public static Command Create() =>
        new HsuCommand("serve", "Run the worker: the schedule, queued runs, the API and the pages.", RunAsync) { Urls };

    private static async Task RunAsync(Invocation call, CancellationToken cancel) =>
        await WorkerHost.RunAsync(
            await call.ConnectAsync(cancel), call.Settings, call.Arguments.GetValue(Urls), cancel);
}
