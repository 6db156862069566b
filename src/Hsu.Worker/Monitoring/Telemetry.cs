using System.Text.Encodings.Web;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Hsu.Worker.Monitoring;

/// <summary>Sets up a worker's logs and metrics.</summary>
internal static class Telemetry
{
    public static void Add(WebApplicationBuilder builder)
    {
        AddLogs(builder.Logging, builder.Configuration.GetSection("Logging"));
        builder.Services.AddSingleton<RunMetrics>().AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("hsu").AddEnvironmentVariableDetector())
            .WithMetrics(metrics =>
            {
                metrics.AddMeter(RunMetrics.MeterName)
                    .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0);

                // Without an endpoint the exporter would send to a default one that nobody chose.
                if (!string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"])
                    || !string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"]))
                {
                    metrics.AddOtlpExporter();
                }
            });
    }

    /// <summary>To standard error: a readable line each on a terminal, and a JSON object each elsewhere.</summary>
    private static void AddLogs(ILoggingBuilder logging, IConfiguration settings)
    {
        logging
            .AddSimpleConsole(format =>
                (format.SingleLine, format.TimestampFormat, format.UseUtcTimestamp) = (true, "HH:mm:ssZ ", true))
            .AddJsonConsole(format =>
            {
                (format.TimestampFormat, format.UseUtcTimestamp) = ("O", true);
                format.JsonWriterOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
            })
            .AddConsole(console =>
            {
                console.LogToStandardErrorThreshold = LogLevel.Trace;
                console.FormatterName = settings["Console:FormatterName"]
                    ?? (Console.IsErrorRedirected ? "json" : "simple");
            })
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Hsu.Worker.Web.BearerHandler", LogLevel.Warning)

            // These two print stack traces for faults that Hsu reports in one line.
            .AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.None)
            .AddFilter("Quartz", LogLevel.None)
            .AddConfiguration(settings);
    }
}
