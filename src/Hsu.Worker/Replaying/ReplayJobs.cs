using Hsu.Data;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Replaying;

/// <summary>
/// The replays of one worker's pages. They live in its memory, and only one goes on at a time, so that replays never
/// take more than one core from the night.
/// </summary>
internal sealed class ReplayJobs(Database database, Settings settings) : IDisposable
{
    private const int MostKept = 3;

    private readonly List<ReplayJob> jobs = [];

    public ReplayJob? Latest => Find(job => true);

    public ReplayJob? Find(Guid id) => Find(job => job.Id == id);

    /// <summary>Starts a replay, unless one is going on.</summary>
    /// <returns>The one that is now going on, and whether it is the new one.</returns>
    public async Task<(ReplayJob Job, bool IsNew)> StartAsync(ReplayRequest request, CancellationToken cancel)
    {
        await request.CheckAsync(database, cancel);
        lock (jobs)
        {
            if (jobs is [.., { Report.IsCompleted: false } running])
            {
                return (running, false);
            }

            if (jobs.Count == MostKept)
            {
                jobs[0].Dispose();
                jobs.RemoveAt(0);
            }

            jobs.Add(new ReplayJob(request, database, settings));
            return (jobs[^1], true);
        }
    }

    public void Dispose() => jobs.ForEach(job => job.Dispose());

    private ReplayJob? Find(Predicate<ReplayJob> match)
    {
        lock (jobs)
        {
            return jobs.FindLast(match);
        }
    }
}
