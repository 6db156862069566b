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

    /// <summary>Null outside a lane, and in one so long that it keeps its published rhythm unless asked.</summary>
    public LanePlace? Place { get; init; }

    /// <summary>The lane as a run would plan it now. Null without a <see cref="Place"/>, or without terms.</summary>
    public LanePlan? LanePlan { get; init; }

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

        // A retired pair has no share of its item, and is shown as if it had all of it.
        facts = header.IsActive ? facts : facts with { Item = new ItemFacts { Forecast = items[0].Forecast } };
        state = state with
        {
            Status = header.IsActive ? PairStatus.Active : PairStatus.Inactive,
            Facts = facts,
            Scenario = facts.ToScenario(),
            Lots = facts.Lots,
            Usage = items[0].Usage,
        };

        var lanes = await LaneReader.OpenAsync(reading, header.Vendor, cancel);
        if (lanes.Find(new(header.Vendor, header.Buyer, header.Currency)) is not { Terms: { } terms } lane)
        {
            return state;
        }

        long[] ids = (await lanes.ReadPairIdsAsync([lane.Name], cancel))[0];
        return ids.Length > MostReplanned && terms == lane.PublishedTerms
            ? state.On(new Trucks(lane.PublishedEveryDays!.Value, terms.TruckCost ?? 0)) with { Lane = lane }
            : state.In(await LaneState.ReadAsync(reading, loader, lane, ids, cancel));
    }

    /// <summary>The same pair with its <see cref="Place"/>, even in a very long lane, or one with no terms.</summary>
    public async Task<PairState> WithLaneAsync(Database database, int minMonths, CancellationToken cancel) =>
        Place is not null || Status == PairStatus.Deleted ? this : In(await LaneState.ReadAsync(
            database, new(Name.Vendor, Name.Buyer, Name.Currency), Window, MinLots, minMonths, cancel));

    /// <summary>A changed copy of <see cref="Scenario"/>, on the trucks that its lane would then have.</summary>
    public Scenario InLane(Scenario changed) =>
        Place is null ? changed : changed with { Trucks = Place.Plan(changed, Place.Terms)?.Trucks };

    private PairState In(LaneState lane)
    {
        var place = new LanePlace(lane, Name.PairId, Name.Product);
        var plan = place.Plan(Scenario, place.Terms);
        return On(plan?.Trucks) with { Lane = plan is null ? null : lane.Lane, Place = place, LanePlan = plan };
    }

    private PairState On(Trucks? trucks) =>
        this with { Facts = Facts with { Trucks = trucks }, Scenario = Scenario with { Trucks = trucks } };
}
