using MathNet.Numerics.Distributions;

namespace Hsu.Planning.Tests;

public sealed class EstimatorTests
{
    private static readonly PairInputs Stated = Paper.Example;

    [Fact]
    public void Known_counts_give_all_three_means() => AssertMeans(
        0.021, 0.0204290, 0.0476190, Lots((1000, 40, 20, 1), (1200, 54, 24, 0), (800, 26, 16, 2)));

    [Fact]
    public void Stated_error_rates_fill_in_for_unknown_counts() => AssertMeans(
        0.0208333, 0.02, 0.02, Lots((1000, 40, null, null), (1200, 54, null, null), (800, 26, null, null)));

    [Fact]
    public void Fewer_rejects_than_the_stated_errors_explain_mean_no_defects() => AssertMeans(
        0, 0.01, 0.02, Lots((1000, 5, null, null), (1200, 10, null, null), (800, 15, null, null)));

    [Fact]
    public void A_count_of_zero_is_not_an_unknown_one() =>
        AssertMeans(0.04, 0, 0, Lots((1000, 40, 0, 0), (1200, 54, 0, 0), (800, 26, 0, 0)));

    [Fact]
    public void Each_count_is_pooled_over_the_lots_that_know_it() => AssertMeans(
        0.0325, 0.01 / 0.9675, 0.0025 / 0.0325, Lots((1000, 40, 10, null), (1200, 54, null, 3), (800, 26, null, null)));

    [Fact]
    public void Units_are_pooled_rather_than_percentages() =>
        AssertMeans(0.01, 0, 0, Lots((2, 2, 0, 0), (4999, 49, 0, 0), (4999, 49, 0, 0)));

    [Theory]
    [InlineData(3, 0.02, 3, QualitySource.Inspections)]
    [InlineData(2, 0.02, 3, QualitySource.Stated)]
    [InlineData(2, 0.02, 2, QualitySource.Inspections)]
    [InlineData(1, null, 3, QualitySource.Inspections)]
    [InlineData(0, 0.02, 3, QualitySource.Stated)]
    [InlineData(0, null, 3, QualitySource.None)]
    public void The_source_depends_on_the_lots_and_the_stated_rate(
        int lots, double? rate, int minLots, QualitySource source)
    {
        var totals = Enumerable.Range(0, lots).Aggregate(default(InspectionTotals), (sum, _) => sum.Add(100, 5));
        var inputs = Stated with { DefectRate = rate, DefectRateSd = null };

        Assert.Equal(source, QualityEstimator.Estimate(inputs, totals, minLots).Source);
    }

    [Theory]
    [InlineData(100.0, null, null)]
    [InlineData(100.0, 100.0, null)]
    [InlineData(100.0, 30.0, 0.0)]
    [InlineData(40.0, 0.0, 60.0)]
    public void Records_with_no_good_unit_give_a_problem_that_points_at_them(
        double rejected, double? wrongly, double? returned)
    {
        var lot = (100.0, rejected, wrongly, returned);
        var problem = Planner.Plan(Stated, QualityEstimator.Estimate(Stated, Lots(lot, lot, lot))).Problem!;

        Assert.Equal("invalid_value", problem.Code);
        Assert.Contains("hsu.inspections", problem.Message);
    }

    [Theory]
    [InlineData(25, 60_000, true)]
    [InlineData(25, 60_000, false)]
    [InlineData(2000, 3000, true)]
    public void Lots_drawn_from_known_rates_give_those_rates_back(int typicalLot, int lots, bool countsKnown)
    {
        var truth = new Quality(0.08, 0.04, 0.05, 0.025, 0.1, QualitySource.Inspections);
        var random = new Random(typicalLot);
        var totals = default(InspectionTotals);
        for (int lot = 0; lot < lots; lot++)
        {
            int received = random.Next(typicalLot / 2, (3 * typicalLot / 2) + 1);
            int defective = Binomial.Sample(random, Draw(random, truth.DefectRate, truth.DefectRateSd), received);
            int wrongly = Binomial.Sample(
                random, Draw(random, truth.FalseRejectRate, truth.FalseRejectRateSd), received - defective);
            int missed = Binomial.Sample(random, truth.FalseAcceptRate, defective);
            totals = totals.Add(
                received, defective - missed + wrongly, countsKnown ? wrongly : null, countsKnown ? missed : null);
        }

        // With the counts known, the stated rates are wrong on purpose: the estimate must not lean on them.
        var stated = countsKnown
            ? Stated
            : Stated with { FalseRejectRate = 0.05, FalseRejectRateSd = 0.025, FalseAcceptRate = 0.1 };
        var estimate = QualityEstimator.Estimate(stated, totals);

        Assert.Equal(truth.DefectRate, estimate.DefectRate, 0.003);
        Assert.Equal(truth.FalseRejectRate, estimate.FalseRejectRate, 0.002);
        Assert.Equal(truth.FalseAcceptRate, estimate.FalseAcceptRate, 0.004);
        Assert.Equal(truth.DefectRateSd, estimate.DefectRateSd, 0.003);
        Assert.Equal(truth.FalseRejectRateSd, estimate.FalseRejectRateSd, 0.002);
    }

    [Fact]
    public void Sampling_noise_alone_is_not_taken_for_spread()
    {
        // The shares of these lots scatter by 0.06, all of it noise.
        var random = new Random(3);
        var totals = Enumerable.Range(0, 40_000)
            .Aggregate(default(InspectionTotals), (sum, _) => sum.Add(20, Binomial.Sample(random, 0.08, 20), 0, 0));

        Assert.InRange(QualityEstimator.Estimate(Stated, totals).DefectRateSd, 0, 0.01);
    }

    [Fact]
    public void Any_possible_lots_give_rates_in_range_or_a_problem()
    {
        var random = new Random(11);
        int planned = 0;
        for (int draw = 0; draw < 50_000; draw++)
        {
            var totals = default(InspectionTotals);
            for (int lot = random.Next(1, 5); lot > 0; lot--)
            {
                double received = Math.Pow(10, random.Next(-9, 16)), rejected = Part(received);
                totals = totals.Add(
                    received, rejected, random.Next(2) == 0 ? null : Part(rejected),
                    random.Next(2) == 0 ? null : Part(received - rejected));
            }

            var quality = QualityEstimator.Estimate(Stated, totals, minLots: 1);
            Assert.All(
                [
                    quality.DefectRate, quality.DefectRateSd, quality.FalseRejectRate, quality.FalseRejectRateSd,
                    quality.FalseAcceptRate,
                ],
                rate => Assert.InRange(rate, 0, 1));

            var problem = Planner.Plan(Stated, quality).Problem;
            Assert.Contains("inspection records", problem?.Message ?? "inspection records");
            planned += problem is null ? 1 : 0;
        }

        Assert.InRange(planned, 5000, 45_000);

        double Part(double whole) => random.Next(4) switch { 0 => 0, 1 => whole, _ => whole * random.NextDouble() };
    }

    private static double Draw(Random random, double mean, double deviation)
    {
        double weight = (mean * (1 - mean) / (deviation * deviation)) - 1;
        return Beta.Sample(random, mean * weight, (1 - mean) * weight);
    }

    private static InspectionTotals Lots(
        params (double Received, double Rejected, double? Wrongly, double? Returned)[] lots) =>
        lots.Aggregate(
            default(InspectionTotals), (sum, lot) => sum.Add(lot.Received, lot.Rejected, lot.Wrongly, lot.Returned));

    private static void AssertMeans(double g, double e1, double e2, InspectionTotals lots)
    {
        var quality = QualityEstimator.Estimate(Stated, lots);

        Assert.Equal(g, quality.DefectRate, 5e-8);
        Assert.Equal(e1, quality.FalseRejectRate, 5e-8);
        Assert.Equal(e2, quality.FalseAcceptRate, 5e-8);
    }
}
