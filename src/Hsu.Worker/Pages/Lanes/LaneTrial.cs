using Hsu.Data.Results;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Worker.Pages.Lanes;

/// <summary>What a run would make of a lane under other terms, beside what it would under those in force.</summary>
internal sealed class LaneTrial
{
    public const int MostListed = 100;

    private readonly List<(string Product, Plan? Now, Plan? Then, int? Trucks)> changes = [];

    /// <param name="terms">Null plans each pair alone.</param>
    public LaneTrial(LaneState state, LaneTerms? terms)
    {
        var (present, scenarios) = (state.Lane.Plan(state.Pairs), state.Scenarios());
        (Terms, Plan) = (terms, (state.Lane with { Terms = terms }).Plan(state.Pairs));
        (Now, Then) = (LaneCosts.Of(present, state.Lane.Name.Currency), LaneCosts.Of(Plan, state.Lane.Name.Currency));
        LimitingProduct = Plan is { LimitingPair: { } limiting, Basis: not RhythmBasis.Fixed }
            ? state.Products[limiting]
            : null;
        foreach (var (scenario, product) in scenarios.Zip(state.Products))
        {
            var tried = scenario with { Trucks = Plan?.Trucks };
            var (now, then) = (PlanOf(scenario with { Trucks = present?.Trucks }), PlanOf(tried));
            if (then is { } plan && PlanWarnings.Of(tried, plan).Any(one => one.Code == WarningCode.FreightLikeTruck))
            {
                PayingTwice++;
            }

            if (Order(now) != Order(then) && ++Changed <= MostListed)
            {
                changes.Add((product, now, then, then is null ? null : TruckLine.Of(tried, then.Value)?.Trucks));
            }
        }

        static Plan? PlanOf(Scenario scenario) => scenario.Plan() is { Problem: null, Plan: var plan } ? plan : null;

        static (int?, double?, double?) Order(Plan? plan) => (plan?.Deliveries, plan?.DeliveryQty, plan?.ReorderPoint);
    }

    public LaneTerms? Terms { get; }

    public LanePlan? Plan { get; }

    /// <summary>Under the terms in force. Null where the pairs are planned alone.</summary>
    public LaneCosts? Now { get; }

    public LaneCosts? Then { get; }

    /// <summary>The product that keeps Hsu from choosing a longer rhythm.</summary>
    public string? LimitingProduct { get; }

    /// <summary>The pairs whose freight cost looks like a whole truck's.</summary>
    public int PayingTwice { get; }

    /// <summary>The pairs that get another count, size or reorder point.</summary>
    public int Changed { get; }

    /// <summary>The first of those, each with the number of trucks that its delivery would last.</summary>
    public IReadOnlyList<(string Product, Plan? Now, Plan? Then, int? Trucks)> Changes => changes;
}
