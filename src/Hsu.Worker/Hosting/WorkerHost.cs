using System.Net.Sockets;
using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;
using Hsu.Worker.Monitoring;
using Hsu.Worker.Pages;
using Hsu.Worker.Runs;
using Hsu.Worker.Scheduling;
using Hsu.Worker.Web;

namespace Hsu.Worker.Hosting;

/// <summary>Puts the Generic Host together, and runs it until it is told to stop or meets a lasting fault.</summary>
internal static class WorkerHost
{
    public static async Task RunAsync(Database database, Settings settings, string? urls, CancellationToken cancel)
    {
        await using var app = Build(database, settings, urls);
        var worker = app.Services.GetRequiredService<WorkerService>();
        try
        {
            await worker.CheckAsync(cancel);
            await StartAsync(app, cancel);
            foreach (string url in app.Urls)
            {
                app.Logger.Listening(url);
            }

            await app.WaitForShutdownAsync(cancel);
            if (worker.ExecuteTask is { IsFaulted: true } failed)
            {
                await failed;
            }
        }
        catch (OperationCanceledException) when (cancel.IsCancellationRequested)
        {
            // Being stopped is how a worker is meant to end, however early.
        }

        app.Logger.Stopped();
    }

    /// <summary>The whole worker, not yet started.</summary>
    public static WebApplication Build(Database database, Settings settings, string? urls)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(WorkerHost).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddEnvironmentVariables("ASPNETCORE_").AddConfiguration(settings.Source);
        if (urls is not null)
        {
            builder.WebHost.UseUrls(urls).PreferHostingUrls(true);
        }

        builder.Services
            .AddSystemd()
            .AddSingleton(database)
            .AddSingleton(settings)
            .AddSingleton(TimeProvider.System)
            .AddSingleton<Listing>()
            .AddSingleton<RunRequests>()
            .AddSingleton<RunLog>()
            .AddSingleton<HeldRuns>()
            .AddSingleton<Runner>()
            .AddSingleton<QueuedRuns>()
            .AddSingleton<ScheduleWatch>()
            .AddSingleton<WorkerService>()
            .AddHostedService(services => services.GetRequiredService<WorkerService>());
        Telemetry.Add(builder);
        WebSetup.Add(builder, settings);
        PageSetup.Add(builder);

        var app = builder.Build();
        WebSetup.UseGuards(app);
        PageSetup.Use(app);
        WebSetup.Map(app);
        HealthRoutes.Map(app);
        PageSetup.Map(app, settings);
        return app;
    }

    private static async Task StartAsync(WebApplication app, CancellationToken cancel)
    {
        try
        {
            await app.StartAsync(cancel);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            throw new HsuException($"Cannot listen: {fault.Message.TrimEnd('.')}. Choose another address with --urls.");
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException or ArgumentException)
        {
            throw new UsageException(
                $"Cannot listen on --urls \"{app.Configuration[WebHostDefaults.ServerUrlsKey]}\": " +
                $"{fault.Message.Split('\n')[0].TrimEnd('.')}. Write an address such as http://127.0.0.1:5000.");
        }
    }
}
