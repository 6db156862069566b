namespace Hsu.Data.Publishing;

/// <summary>The published plans that a run withdraws, makes stale, or more than doubles or halves.</summary>
public sealed class Upsets
{
    private const int MostExamples = 3;

    private readonly Dictionary<string, long> bySubject = [];

    public long Withdrawn { get; private set; }

    public long MadeStale { get; private set; }

    public long Resized { get; private set; }

    public long Count => Withdrawn + MadeStale + Resized;

    /// <summary>What changed, such as an input or the lots, with the plans that it upset, most first.</summary>
    public IEnumerable<(string Subject, long Plans)> Causes =>
        bySubject.OrderByDescending(cause => cause.Value).Select(cause => (cause.Key, cause.Value));

    /// <summary>The first few, each with its pair's names and its cause.</summary>
    public IReadOnlyList<string> Examples { get; internal set; } = [];

    internal List<(long PairId, string Cause)> Samples { get; } = [];

    internal void Add(Verdict verdict, Cause cause)
    {
        Withdrawn += verdict.Fate == PlanFate.Withdrawn ? 1 : 0;
        MadeStale += verdict.Fate == PlanFate.Stale ? 1 : 0;
        Resized += verdict.Fate == PlanFate.Replaced ? 1 : 0;
        foreach (string subject in cause.Subjects)
        {
            bySubject[subject] = bySubject.GetValueOrDefault(subject) + 1;
        }

        if (Samples.Count < MostExamples)
        {
            Samples.Add((verdict.Revision.Pair.PairId, cause.ToString()));
        }
    }
}
