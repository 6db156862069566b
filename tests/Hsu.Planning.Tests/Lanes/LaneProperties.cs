namespace Hsu.Planning.Tests;

/// <summary>Seeded properties of lanes. A failure names the seed of its lane.</summary>
public sealed class LaneProperties
{
    private static readonly string[] Days = ["Mon-Fri", "Tue,Thu", "Wed", "Mon-Sun", "Mon,Wed,Fri"];

    [Fact]
    public void A_lane_equals_brute_force_over_every_rhythm_multiple_and_count()
    {
        HashSet<double> chosen = [];
        int limited = 0, kept = 0;
        for (int seed = 0; seed < 250; seed++)
        {
            var (terms, pairs) = Draw(seed);
            var rhythms = terms.Rhythms
                .Where((days, index) => index == 0 || pairs.All(pair => Lasts(pair.Inputs, days)))
                .Select(days => (Days: days, Cost: (365 / days * terms.TruckCost!.Value)
                    + pairs.Sum(pair => CheckedCost(pair, days, seed))))
                .ToList();
            var best = rhythms.MinBy(rhythm => rhythm.Cost);

            var lane = LanePlan.Of(terms, pairs);
            Assert.True(best.Days == lane.TruckEveryDays, $"Seed {seed}: {best.Days}, not {lane.TruckEveryDays}.");
            Assert.Equal(1, lane.LaneCost!.Value / best.Cost, 1e-11);

            // Whichever neighbour was published, it stays exactly while it is within 2%, quality left out.
            var old = rhythms[Math.Clamp(rhythms.IndexOf(best) + (seed % 5) - 2, 0, rhythms.Count - 1)];
            double quality = pairs.Sum(pair => pair.Plan().Plan.Cost.Quality);
            bool stays = old.Cost - best.Cost <= 0.02 * (best.Cost - quality);
            Assert.Equal((stays ? old : best).Days, LanePlan.Of(terms, pairs, old.Days).TruckEveryDays);

            chosen.Add(best.Days);
            limited += lane.LimitingPair is null ? 0 : 1;
            kept += stays && old != best ? 1 : 0;
        }

        Assert.True(chosen.Count > 15 && limited > 20 && kept > 20, $"{chosen.Count}, {limited} and {kept}.");
    }

    [Fact]
    public void Any_doubles_give_finite_plans_or_problems()
    {
        var random = new Random(22);
        int planned = 0, refused = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            var (terms, pairs) = Draw(seed % 100);
            terms = terms with
            {
                TruckCost = seed % 4 == 0 && AnyDouble() is >= 0 and <= double.MaxValue and var cost ? cost : 90,
                EveryWeeks = seed % 5 == 0 ? random.Next(1, 53) : null,
            };
            for (int spoilt = random.Next(1, 6); spoilt > 0; spoilt--)
            {
                ref var pair = ref pairs[random.Next(pairs.Length)];
                pair = pair.Inputs.With(InputColumn.All[random.Next(InputColumn.All.Count)], AnyDouble()).Stated() with
                {
                    Pin = random.Next(8) == 0 ? new Pin(null, AnyDouble()) : pair.Pin,
                    Published = new Policy(random.Next(9), AnyDouble()),
                };
            }

            var lane = LanePlan.Of(terms, pairs, AnyDouble());
            var riding = pairs.Select(pair => pair with { Trucks = lane.Trucks })
                .Where(pair => pair.Plan().Problem is null).ToList();
            Assert.Contains(lane.TruckEveryDays, terms.Rhythms);
            Assert.Equal(riding.Count, lane.Pairs);
            Assert.All(
                [lane.LaneCost, lane.SeparateCost, lane.Shorter?.Cost, lane.Longer?.Cost],
                figure => Assert.InRange(figure ?? 0, 0, 1e150));
            foreach (var pair in riding)
            {
                var plan = pair.Plan().Plan;
                Assert.True(plan is { IsFinite: true, Deliveries: >= 1 }, $"Seed {seed} gave an unsound plan.");
                Assert.InRange(TruckLine.Of(pair, plan)!.Value.SizeFor(plan.DeliveryQty), double.Epsilon, 1e151);
            }

            (planned, refused) = (planned + riding.Count, refused + pairs.Length - riding.Count);
        }

        Assert.True(planned > 3000 && refused > 1000, $"{planned} planned and {refused} refused.");

        double AnyDouble() => random.Next(4) switch
        {
            0 => random.GetItems([0, -1, 1e-300, 1e300, double.Epsilon, double.NaN, double.PositiveInfinity], 1)[0],
            1 => BitConverter.Int64BitsToDouble(random.NextInt64()),
            _ => Math.Pow(10, random.Next(-20, 20)),
        };
    }

    private static (LaneTerms Terms, Scenario[] Pairs) Draw(int seed)
    {
        var draws = new RandomPairs(seed);
        var pairs = Enumerable.Range(seed, 1 + (seed % 5)).Select(place =>
        {
            var inputs = place % 3 == 0 ? draws.Free() : draws.Limited(draws.Free());
            inputs = (place % 4) switch
            {
                0 => draws.Extended(inputs),
                1 => inputs with { FillRate = 0.99, DailyDemandSd = inputs.AnnualDemand / draws.Between(50, 1000) },
                2 => inputs with { ServiceLevel = 0.9, DailyDemandSd = inputs.AnnualDemand / 300 },
                _ => inputs,
            };
            bool isPinned = place % 7 == 0 && inputs is { MaxBatchQty: not > 0, MaxBatchDays: not > 0 };
            return inputs.Stated() with { Pin = isPinned ? new(3, null) : null };
        });
        return (
            new LaneTerms(Weekdays.Parse(Days[seed / 5 % Days.Length]), draws.Between(1, 3000), null, null),
            [.. pairs.Where(pair => pair.Plan().Problem is null).DefaultIfEmpty(Paper.Example.Stated())]);
    }

    private static double Daily(PairInputs inputs) => inputs.AnnualDemand!.Value / 365 / Quality.StatedIn(inputs).Yield;

    private static bool Lasts(PairInputs inputs, double days) => new BruteForce(inputs).Largest >= Daily(inputs) * days;

    /// <summary>Holds the plan and both baselines against every size and count, and gives the plan's cost.</summary>
    private static double CheckedCost(Scenario pair, double days, int seed)
    {
        var (brute, model) = (new BruteForce(pair.Inputs), new CostModel(pair.Inputs, pair.Quality));
        var riding = pair with { Trucks = new(days, 0) };
        var plan = riding.Plan().Plan;

        // No best size is above the free one for a batch of one, so a few steps past that are enough.
        double largest = Math.Max(model.ByQuantity(1).Best, Math.Max(plan.IndependentQty, plan.DeliveryQty));
        double enough = 2 * largest / (Daily(pair.Inputs) * days);
        double[] sizes =
        [
            .. Enumerable.Range(1, (int)enough + 3).Select(m => brute.SmallestFrom(Daily(pair.Inputs) * m * days))
                .Where(size => size <= brute.Largest * (1 + 1e-13)).Distinct().DefaultIfEmpty(brute.Largest),
        ];
        double lowest = sizes.Min(size => pair.Pin is { Deliveries: { } pinned }
            ? model.Price(pinned, size).Total
            : Counts(size).Min(count => model.Price(count, size).Total));
        double alone = sizes.MinBy(size => model.Price(1, size).Buyer);
        double batching = model.Price(1, alone).Buyer + Counts(alone).Min(count => model.Price(count, alone).Vendor);

        AssertClose(lowest, plan.Cost.Total);
        AssertClose(model.Price(1, alone).Total, plan.IndependentCost.Total);
        AssertClose(batching, plan.Cost.Total + plan.SavingsVsBatchingVendor);
        Assert.Contains(sizes, size => Math.Abs(size - plan.DeliveryQty) <= 1e-12 * size);
        if (pair.Pin is null)
        {
            var (smaller, larger) = TruckRide.Beside(riding, plan);
            AssertClose(sizes.LastOrDefault(size => size < plan.DeliveryQty * 0.999999), smaller?.DeliveryQty ?? 0);
            AssertClose(sizes.FirstOrDefault(size => size > plan.DeliveryQty * 1.000001), larger?.DeliveryQty ?? 0);
        }

        return lowest + plan.SafetyStockCost;

        // Nor is any best batch above the free one by more than a delivery.
        IEnumerable<int> Counts(double size) => Enumerable.Range(
            1, (int)Math.Min(brute.MostOf(size), 3 + model.ByDeliveries(size, model.Setup + model.Order).Best));

        void AssertClose(double expected, double actual) => Assert.True(
            Math.Abs(expected - actual) <= 1e-12 * expected, $"Seed {seed}, T {days}: {expected:R}, not {actual:R}.");
    }
}
