namespace Hsu.Planning.Tests;

/// <summary>
/// Follows every unit through production, shipping, screening and sale, and adds up what each one costs. It uses
/// none of the planner's formulas.
/// </summary>
public sealed class SimulationTests
{
    private const int Deliveries = 3;
    private const int Quantity = 600;
    private const int Batches = 4000;

    // Each rate is uniform from 0 to this. Wide spreads make the second moments matter.
    private const double MostDefects = 0.5;
    private const double MostFalseRejects = 0.3;
    private const double MostFalseAccepts = 0.4;

    private static readonly PairInputs Pair = Paper.Example with
    {
        ProductionRate = 400_000,
        DefectRate = MostDefects / 2,
        DefectRateSd = MostDefects / Math.Sqrt(12),
        FalseRejectRate = MostFalseRejects / 2,
        FalseRejectRateSd = MostFalseRejects / Math.Sqrt(12),
        FalseAcceptRate = MostFalseAccepts / 2,
    };

    private static readonly Batch[] Sample = Simulate(new Random(2012));

    [Fact]
    public void Every_part_of_the_cost_agrees_within_sampling_error()
    {
        var cost = Price(Pair);

        AssertAgrees(cost.Total, batch => batch.Buyer + batch.Vendor);
        AssertAgrees(cost.Buyer, batch => batch.Buyer);
        AssertAgrees(cost.Vendor, batch => batch.Vendor);
        AssertAgrees(cost.Holding, batch => batch.BuyerHolding + batch.VendorHolding);
        AssertAgrees(cost.Quality, batch => batch.BuyerQuality + batch.VendorQuality);
        AssertAgrees(cost.Transport, _ => Deliveries * Pair.FreightCost!.Value);
        AssertAgrees(cost.SetupAndOrder, _ => Pair.SetupCost!.Value + Pair.OrderCost!.Value);
    }

    [Fact]
    public void The_sample_is_large_enough_to_expose_a_formula_that_ignores_the_spread()
    {
        double ignoringSpread = Price(Pair with { DefectRateSd = 0, FalseRejectRateSd = 0 }).Holding;

        Assert.True(Errors(ignoringSpread, batch => batch.BuyerHolding + batch.VendorHolding) > 8);
    }

    private static AnnualCost Price(PairInputs pair) =>
        Planner.Price(pair, Quality.StatedIn(pair), Deliveries, Quantity)!.Value;

    private static void AssertAgrees(double formula, Func<Batch, double> cost) =>
        Assert.InRange(Errors(formula, cost), 0, 4);

    /// <summary>The standard errors between a yearly cost and the sample's: all its cost over all its time.</summary>
    private static double Errors(double formula, Func<Batch, double> cost)
    {
        double years = Sample.Sum(batch => batch.Years), simulated = Sample.Sum(cost) / years;
        double error = Math.Sqrt(Sample.Sum(batch => Math.Pow(cost(batch) - (simulated * batch.Years), 2))) / years;
        return Math.Abs(formula - simulated) / error;
    }

    private static Batch[] Simulate(Random random) => [.. Enumerable.Range(0, Batches).Select(_ => new Batch(random))];

    private sealed class Batch
    {
        public Batch(Random random)
        {
            // The first lot leaves as soon as it is made, and each later one when the buyer has run out.
            double firstLeaves = Quantity / Pair.ProductionRate!.Value;
            for (int lot = 0; lot < Deliveries; lot++)
            {
                for (int unit = 0; unit < Quantity; unit++)
                {
                    double made = ((lot * Quantity) + unit + 0.5) / Pair.ProductionRate!.Value;
                    VendorHolding += Pair.VendorHoldingCost!.Value * (firstLeaves + Years - made);
                }

                Years += ScreenAndSell(random);
            }
        }

        public double Years { get; }

        public double VendorHolding { get; }

        public double BuyerHolding { get; private set; }

        public double BuyerQuality { get; private set; }

        public double VendorQuality { get; private set; }

        public double Buyer =>
            Pair.OrderCost!.Value + (Deliveries * Pair.FreightCost!.Value) + BuyerHolding + BuyerQuality;

        public double Vendor => Pair.SetupCost!.Value + VendorHolding + VendorQuality;

        /// <summary>Takes one lot through the buyer's site, and returns the years that it lasts.</summary>
        private double ScreenAndSell(Random random)
        {
            double defects = MostDefects * random.NextDouble();
            double falseRejects = MostFalseRejects * random.NextDouble();
            double falseAccepts = MostFalseAccepts * random.NextDouble();
            double perCustomer = 1 / Pair.AnnualDemand!.Value, clock = 0, unitYears = 0;
            int returned = 0;
            for (int unit = 0; unit < Quantity; unit++)
            {
                bool defective = random.NextDouble() < defects;
                bool rejected = defective ? random.NextDouble() >= falseAccepts : random.NextDouble() < falseRejects;
                BuyerQuality += Pair.InspectionCost!.Value;
                VendorQuality += defective ? Pair.DefectCost!.Value : rejected ? Pair.FalseRejectCost!.Value : 0;
                if (rejected)
                {
                    // It goes back when the whole lot has been screened.
                    unitYears += Quantity / Pair.ScreeningRate!.Value;
                }
                else if (defective)
                {
                    // The customer brings it back at once and takes another. It stays until the lot runs out.
                    returned++;
                    BuyerQuality += Pair.BuyerPostSaleCost!.Value;
                    VendorQuality += Pair.VendorPostSaleCost!.Value;
                }
                else
                {
                    unitYears += clock + (perCustomer / 2);
                    clock += perCustomer;
                }
            }

            BuyerHolding += Pair.BuyerHoldingCost!.Value * (unitYears + (returned * clock));
            return clock;
        }
    }
}
