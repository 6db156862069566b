using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Hsu.Planning;
using Hsu.Testing;

namespace Hsu.Benchmarks;

/// <summary>One pair through the planner, beside the plain way to the same answer.</summary>
[MemoryDiagnoser]
public class PlannerBenchmarks
{
    private readonly PairInputs free = Paper.Example;
    private readonly PairInputs packed = Paper.Example with { PackSize = 300 };

    /// <summary>
    /// The hardest kind that a random search found: a batch limit that binds, so that the cost turns on how nearly n
    /// times a whole number of packs fills it, and almost free freight, so that the bound is almost flat in n.
    /// </summary>
    private readonly PairInputs worst = Paper.Example with
    {
        FreightCost = 1e-9,
        BuyerHoldingCost = 0.7503,
        PackSize = 0.0001,
        MaxBatchQty = 999.9991,
        MaxDeliveries = 10_000,
    };

    public static IConfig Config { get; } = DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance))
        .WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));

    [Benchmark(Baseline = true)]
    public PlanResult NoLimits() => Planner.Plan(free);

    [Benchmark]
    public PlanResult Packs() => Planner.Plan(packed);

    [Benchmark]
    public PlanResult WorstCase() => Planner.Plan(worst);

    /// <summary>The rival of the bound: the best quantity for every count in turn.</summary>
    [Benchmark]
    public double WorstCaseByTryingEveryCount()
    {
        var (model, limits) = (new CostModel(worst, Quality.StatedIn(worst)), new Limits(worst));
        double lowest = double.PositiveInfinity;
        for (int deliveries = 1; deliveries <= limits.MaxDeliveries; deliveries++)
        {
            lowest = Math.Min(lowest, Optimiser.Cost(model, Optimiser.WithDeliveries(model, limits, deliveries)));
        }

        return lowest;
    }
}
