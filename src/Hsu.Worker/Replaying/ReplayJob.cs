using Hsu.Data;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Replaying;

/// <summary>One replay that a page has started, and that goes on after the page has answered.</summary>
internal sealed class ReplayJob : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private long daysDone;

    public ReplayJob(ReplayRequest request, Database database, Settings settings)
    {
        Request = request;
        var cancel = stop.Token;
        Report = Task.Run(
            () => request.RunAsync(database, settings, days => Volatile.Write(ref daysDone, days), cancel));
    }

    public Guid Id { get; } = Guid.NewGuid();

    public ReplayRequest Request { get; }

    /// <summary>It is cancelled where the replay was stopped.</summary>
    public Task<ReplayReport> Report { get; }

    public string Progress => Volatile.Read(ref daysDone) is > 0 and var days
        ? $"Replaying: day {days:N0} of at most {Request.Days.Length:N0}."
        : "Reading the history, and planning the first month.";

    public void Stop()
    {
        if (!Report.IsCompleted)
        {
            stop.Cancel();
        }
    }

    public void Dispose()
    {
        Stop();
        stop.Dispose();
    }
}
