using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Migrations;

namespace Hsu.Worker.Hosting;

/// <summary>The only routes that never need the token, so they tell nothing but yes or no.</summary>
internal static class HealthRoutes
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static void Map(WebApplication app)
    {
        var health = app.MapGroup("/health").AllowAnonymous().WithTags("Health");
        health.MapGet("/live", () => "Healthy").WithSummary("Whether the process answers.");
        health.MapGet("/ready", ReadyAsync)
            .WithSummary("Whether the database takes writes, with the right schema, and the schedule has started.")
            .Produces<string>(contentType: "text/plain")
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
    }

    private static async Task<IResult> ReadyAsync(Database database, WorkerService worker, CancellationToken cancel) =>
        worker.HasStarted && await AnswersAsync(database, cancel)
            ? Results.Text("Healthy")
            : Results.Problem(
                "The worker cannot use its database now. Its log gives the cause.",
                statusCode: StatusCodes.Status503ServiceUnavailable);

    private static async Task<bool> AnswersAsync(Database database, CancellationToken cancel)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            await Migrator.CheckAsync(database, deadline.Token);
            await database.RequireWritableAsync(deadline.Token);
            return true;
        }
        catch (Exception fault) when (fault is HsuException or OperationCanceledException || Fault.IsOfDatabase(fault))
        {
            return false;
        }
    }
}
