using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Results;

/// <summary>One pair as a run would see it now, beside what is published for it.</summary>
/// <param name="Scenario">What a run would plan from. Empty for a deleted pair.</param>
/// <param name="Lots">The sums over the lots that count.</param>
public sealed record PairState(
    PairName Name,
    PairStatus Status,
    Scenario Scenario,
    InspectionTotals Lots,
    InspectionWindow Window,
    int MinLots,
    Publication Published)
{
    // The pairs of a longer lane take too long to read for one of them, and each sways the rhythm very little.
    private const int MostReplanned = 1000;

    private const string OwnPin = """
        select deliveries, delivery_qty, until, reason, pinned_by, pinned_at from hsu.pins where pair_id = @PairId
        """;

    // The column is unchecked, and .NET has fewer dates than PostgreSQL.
    private const string Since = """
        select least(greatest(quality_since, '0001-01-01'), '9999-12-31') - date '0001-01-01' from hsu.pairs
        where pair_id = @PairId and quality_since is not null
        """;

    /// <summary>The pair's pin, even one that has ended. <see cref="Scenario"/> has it only while it holds.</summary>
    public StoredPin? Pin { get; init; }

    /// <summary>Lots before this date do not count.</summary>
    public DateOnly? QualitySince { get; init; }

    /// <summary>What <see cref="Scenario"/> was made from, the trucks of its lane included.</summary>
    public PairFacts Facts { get; init; }

    /// <summary>The usage of the pair's item by month.</summary>
    public UsageHistory Usage { get; init; }

    /// <summary>Null where no row of <c>hsu.lanes</c> matches the pair.</summary>
    public Lane? Lane { get; init; }

    /// <summary>The lane as a run would plan it now. Null too where a very large one keeps its published rhythm.</summary>
    public LanePlan? LanePlan { get; init; }

    /// <summary>With the default of <c>Hsu:Usage:MinMonths</c>.</summary>
    public static Task<PairState> ReadAsync(
        Database database, PairName name, InspectionWindow window, int minLots, CancellationToken cancel) =>
        ReadAsync(database, name, window, minLots, Forecaster.DefaultMinMonths, cancel);

    /// <summary>Reads the pair through a <see cref="PairLoader"/>, exactly as a run does.</summary>
    public static async Task<PairState> ReadAsync(
        Database database, PairName name, InspectionWindow window, int minLots, int minMonths, CancellationToken cancel)
    {
        await using var snapshot = await Snapshot.TakeAsync(database, window, cancel);
        var reading = snapshot.Transaction;
        var published = await Publication.ReadAsync(reading, name.PairId, cancel);
        var state = new PairState(name, PairStatus.Deleted, default, default, window, minLots, published)
        {
            Pin = (await reading.QueryAsync<StoredPin>(OwnPin, name, cancel)).SingleOrDefault(),
            QualitySince = await reading.ScalarAsync<int?>(Since, name, cancel) is { } day
                ? DateOnly.FromDayNumber(day)
                : null,
        };

        var defaults = await StoredDefault.ReadAsync(reading, name.Vendor, name.Buyer, cancel);
        var loader = new PairLoader(snapshot, defaults, minLots, minMonths, name.Buyer);
        var pairs = new PairRecord[1];
        if (await loader.ReadIntoAsync(pairs, [name.PairId], cancel) == 0)
        {
            return state;
        }

        var items = await loader.ReadItemsOfAsync([name.PairId], cancel);
        loader.AddItems(pairs, items);
        var (header, facts) = pairs[0];
        var lanes = await LaneReader.OpenAsync(reading, header.Vendor, cancel);
        if (lanes.Find(new(header.Vendor, header.Buyer, header.Currency)) is { Terms: { } terms } lane)
        {
            long[] ids = (await lanes.ReadPairIdsAsync([lane.Name], cancel))[0];
            bool keepsRhythm = ids.Length > MostReplanned && terms == lane.PublishedTerms;
            state = state with { Lane = lane, LanePlan = keepsRhythm ? null : lane.Plan(await loader.LoadAsync(ids, cancel)) };
            facts = facts with
            {
                Trucks = keepsRhythm ? new(lane.PublishedEveryDays!.Value, terms.TruckCost ?? 0) : state.LanePlan?.Trucks,
            };
        }

        // A retired pair has no share of its item, and is shown as if it had all of it.
        facts = header.IsActive ? facts : facts with { Item = new ItemFacts { Forecast = items[0].Forecast } };
        return state with
        {
            Status = header.IsActive ? PairStatus.Active : PairStatus.Inactive,
            Facts = facts,
            Scenario = facts.ToScenario(),
            Lots = facts.Lots,
            Usage = items[0].Usage,
        };
    }
}
