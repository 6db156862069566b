using Hsu.Data.Connections;

namespace Hsu.Data.Changes;

/// <summary>A first look at a snapshot, which tells a run what it need not look for.</summary>
/// <param name="HasForecasts">Whether there is any usage, own forecast or published forecast.</param>
/// <param name="HasLanes">Whether there is any row in <c>hsu.lanes</c>, or any published rhythm.</param>
/// <param name="HasDefaults">Whether there is any default, or ever was one.</param>
/// <param name="HasFormerNames">Whether a pair was renamed or deleted since the last run of all pairs.</param>
/// <param name="MayChangeItems">Whether a pair was added, or one of its <see cref="ItemInputs"/> changed.</param>
/// <param name="MostDue">The most pairs that are worth looking up one by one. Null where all are marked as due.</param>
/// <param name="UntrackedTables">The input tables whose triggers would miss a change, if any.</param>
internal sealed record InputSurvey(
    bool HasForecasts,
    bool HasLanes,
    long LanesHash,
    bool HasDefaults,
    bool HasFormerNames,
    bool MayChangeItems,
    long? MostDue,
    string? UntrackedTables)
{
    /// <summary>The columns of a pair that bear on the other pairs of its item.</summary>
    public static string[] ItemInputs { get; } = ["product", "buyer", "active", "demand_share", "annual_demand"];

    public static async Task<InputSurvey> TakeAsync(BulkConnection reading, CancellationToken cancel) =>
        (await reading.QueryAsync<InputSurvey>(SqlFile.Read("survey_inputs"), new { ItemInputs }, cancel))[0];
}
