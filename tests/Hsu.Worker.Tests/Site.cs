using Hsu.Worker.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Hsu.Worker.Tests;

/// <summary>
/// The real worker inside the test's own process: its pages, API, queue and schedule, on a loopback port of its own.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    private readonly WebApplication app;

    private Site(WebApplication app)
    {
        (this.app, Url) = (app, app.Urls.Single());
        Http = new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = new(Url) };
    }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; }

    /// <summary>Keeps cookies, and follows no redirect.</summary>
    public HttpClient Http { get; }

    public IServiceProvider Services => app.Services;

    /// <summary>Starts a worker on the database, and waits until it is ready. It logs only unhandled faults.</summary>
    /// <param name="settings">Each as <c>--Key=Value</c>.</param>
    public static async Task<Site> StartAsync(TestDatabase database, params string[] settings)
    {
        string[] own = ["--Logging:LogLevel:Default=Error", "--Logging:LogLevel:Hsu=None", .. settings];
        var app = WorkerHost.Build(database.Database, InProcess.Settings(own), "http://127.0.0.1:0");
        await app.StartAsync();
        var worker = app.Services.GetRequiredService<WorkerService>();
        await Wait.UntilAsync(() => Task.FromResult(worker.HasStarted || worker.ExecuteTask!.IsCompleted));
        await (worker.HasStarted ? Task.CompletedTask : worker.ExecuteTask!);
        return new Site(app);
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
