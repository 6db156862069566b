using Hsu.Data.Connections;
using Hsu.Data.Plans;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>What the output views hold for one pair now. With both a plan and a problem, the plan is stale.</summary>
public sealed class Publication
{
    private readonly long? fingerprint;

    private Publication(PlanVersion? plan, long? fingerprint, Problem? problem, List<PlanWarning> warnings) =>
        (Plan, this.fingerprint, Problem, Warnings) = (plan, fingerprint, problem, warnings);

    public PlanVersion? Plan { get; }

    public Problem? Problem { get; }

    public IReadOnlyList<PlanWarning> Warnings { get; }

    /// <summary>Whether a run that came to this plan would leave the published version in force.</summary>
    public bool Holds(in Plan plan, string currency)
    {
        var encoder = new PlanEncoder();
        encoder.Draft(plan, default, currency);
        return fingerprint is { } stored && encoder.IsSameVersionAs(stored);
    }

    internal static async Task<Publication> ReadAsync(BulkConnection reading, long pairId, CancellationToken cancel)
    {
        return new Publication(
            (await RowsAsync<PlanVersion>($"{PlanVersion.Columns} from hsu.plan_history", "and valid_to is null"))
                .SingleOrDefault(),
            (await RowsAsync<long?>("coalesce(version_fingerprint, fingerprint) from hsu_internal.plans"))
                .SingleOrDefault(),
            (await RowsAsync<Problem>("code, message from hsu_internal.exceptions")).SingleOrDefault(),
            await RowsAsync<PlanWarning>("code, message from hsu_internal.warnings", "order by code"));

        Task<List<T>> RowsAsync<T>(string source, string rest = "") =>
            reading.QueryAsync<T>($"select {source} where pair_id = @pairId {rest}", new { pairId }, cancel);
    }
}
