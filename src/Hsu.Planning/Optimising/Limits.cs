using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>
/// The policies that a pair allows. An absent limit is 0 or infinity here, so that it never binds. Limits in days
/// become quantities, and give way to the limits that were stated as quantities.
/// </summary>
internal readonly partial struct Limits
{
    /// <summary>No policy has more deliveries in a batch than this, whatever the pair allows.</summary>
    public const int MostDeliveries = 10_000;

    private readonly int statedDeliveries;

    /// <summary>The limits of a pair that is delivered this many units a year.</summary>
    public Limits(in PairInputs inputs, double throughput)
    {
        double fewestPacks = 0, mostPacks = 0;
        Pack = inputs.PackSize ?? 0;
        MaxBatch = Ceiling(inputs.MaxBatchQty);
        MinQty = inputs.MinDeliveryQty ?? 0;
        MaxQty = Math.Min(Ceiling(inputs.MaxDeliveryQty), MaxBatch);
        statedDeliveries = (int)Math.Min(Ceiling(inputs.MaxDeliveries), MostDeliveries);

        if (HasPacks)
        {
            fewestPacks = Math.Max(1, DecimalMath.CeilingDivide(MinQty, Pack));
            mostPacks = DecimalMath.FloorDivide(MaxQty, Pack);
            MinQty = DecimalMath.Multiply(fewestPacks, Pack);
            MaxQty = DecimalMath.Multiply(mostPacks, Pack);
        }

        SmallestQty = MinQty;
        IsEmpty = !(HasPacks ? fewestPacks <= mostPacks : MinQty <= MaxQty);
        if (!IsEmpty && (inputs.MinIntervalDays > 0 || inputs.MaxIntervalDays > 0 || inputs.MaxBatchDays > 0))
        {
            MaxBatch = Math.Min(MaxBatch, Math.Max(MinQty, throughput * Ceiling(inputs.MaxBatchDays) / 365));
            MaxQty = Math.Min(MaxQty, Math.Max(MinQty, throughput * Ceiling(inputs.MaxIntervalDays) / 365));
            MaxQty = Math.Min(MaxQty, MaxBatch);
            MinQty = Math.Min(MaxQty, Math.Max(MinQty, throughput * (inputs.MinIntervalDays ?? 0) / 365));
            if (HasPacks)
            {
                mostPacks = Math.Max(fewestPacks, DecimalMath.FloorDivide(MaxQty, Pack));
                fewestPacks = Math.Min(mostPacks, Math.Max(fewestPacks, DecimalMath.CeilingDivide(MinQty, Pack)));
                (MinQty, MaxQty) = (DecimalMath.Multiply(fewestPacks, Pack), DecimalMath.Multiply(mostPacks, Pack));
            }
        }

        (FewestPacks, MostPacks) = (fewestPacks, mostPacks);
        MaxDeliveries = MostDeliveriesOf(MinQty);
    }

    public static InputColumn[] Columns { get; } =
    [
        InputColumn.PackSize, InputColumn.MinDeliveryQty, InputColumn.MaxDeliveryQty, InputColumn.MaxBatchQty,
        InputColumn.MaxDeliveries, InputColumn.MinIntervalDays, InputColumn.MaxIntervalDays, InputColumn.MaxBatchDays,
    ];

    public double Pack { get; }

    public bool HasPacks => Pack > 0;

    /// <summary>Whether the quantity limits allow no delivery at all.</summary>
    public bool IsEmpty { get; }

    /// <summary>q0: the smallest delivery that the quantity limits allow. No limit in days forbids it.</summary>
    public double SmallestQty { get; }

    /// <summary>The smallest allowed delivery, in whole packs where there are packs.</summary>
    public double MinQty { get; private init; }

    /// <summary>The largest allowed delivery, in whole packs where there are packs.</summary>
    public double MaxQty { get; }

    public double MaxBatch { get; }

    /// <summary>The most deliveries for which some quantity is allowed.</summary>
    public int MaxDeliveries { get; private init; }

    /// <summary>tT: the units that last from one truck to the next. 0 where sizes need not follow trucks.</summary>
    private double PerTruck { get; init; }

    private double FewestPacks { get; init; }

    private double MostPacks { get; }

    public bool Allows(Policy policy) =>
        policy.Deliveries >= 1 && policy.Deliveries <= statedDeliveries && policy.Quantity > 0
        && !DecimalMath.Exceeds(MinQty, policy.Quantity) && !DecimalMath.Exceeds(policy.Quantity, MaxQty)
        && !DecimalMath.Exceeds(policy.Deliveries * policy.Quantity, MaxBatch) && IsWholePacks(policy.Quantity)
        && LastsWholeTrucks(policy.Quantity);

    public bool IsWholePacks(double quantity) =>
        !HasPacks || Math.Abs(Math.IEEERemainder(quantity, Pack)) <= DecimalMath.Tolerance * quantity;

    /// <summary>The most deliveries of this size that one batch may have.</summary>
    public int MostDeliveriesOf(double quantity) => double.IsFinite(MaxBatch)
        ? Math.Max(1, (int)Math.Min(statedDeliveries, DecimalMath.FloorDivide(MaxBatch, quantity)))
        : statedDeliveries;

    /// <summary>
    /// The quantity nearest to the wanted one that this many deliveries allow, with steps left aside.
    /// </summary>
    public double Clamp(double quantity, int deliveries) =>
        Math.Max(MinQty, Math.Min(quantity, Math.Min(MaxQty, MaxBatch / deliveries)));

    /// <summary>
    /// For a count too high for <see cref="MinQty"/>: the largest delivery that keeps to the batch limit, since the
    /// shortest interval gives way to that. Where none does, the smallest.
    /// </summary>
    public double NearestToFit(int deliveries) => Math.Max(
        SmallestQty,
        HasPacks
            ? DecimalMath.Multiply(DecimalMath.FloorDivide(MaxBatch, deliveries * Pack), Pack)
            : MaxBatch / deliveries);

    /// <summary>
    /// nQ. Where Q comes from a limit, it is the clean multiple and never a hair over the batch limit.
    /// </summary>
    public double Batch(Policy policy) => HasSteps || policy.Quantity == MinQty || policy.Quantity == MaxQty
        ? Math.Min(MaxBatch, DecimalMath.Multiply(policy.Deliveries, policy.Quantity))
        : policy.Quantity == MaxBatch / policy.Deliveries ? MaxBatch
        : policy.Deliveries * policy.Quantity;

    /// <summary>Names the limits that contradict each other, or gives null.</summary>
    public Problem? Conflict(in PairInputs inputs)
    {
        if (!IsEmpty)
        {
            return inputs.MinIntervalDays > Ceiling(inputs.MaxIntervalDays)
                ? Problem.Of(
                    ProblemCode.ConflictingLimits,
                    $"min_interval_days {Exact(inputs.MinIntervalDays.Value)} is above max_interval_days " +
                    $"{Exact(inputs.MaxIntervalDays!.Value)}, so no interval is allowed. Lower the first, or raise " +
                    "the second.",
                    InputColumn.MinIntervalDays, InputColumn.MaxIntervalDays)
                : null;
        }

        var upper = Ceiling(inputs.MaxDeliveryQty) <= MaxBatch ? InputColumn.MaxDeliveryQty : InputColumn.MaxBatchQty;
        double most = inputs[upper]!.Value, least = inputs.MinDeliveryQty ?? 0;
        string clash = least > most ? $"min_delivery_qty {Exact(least)} is above {upper} {Exact(most)}"
            : Pack > most ? $"pack_size {Exact(Pack)} is above {upper} {Exact(most)}"
            : $"No multiple of pack_size {Exact(Pack)} lies between min_delivery_qty {Exact(least)} and {upper} " +
                Exact(most);
        InputColumn[] clashing = least > most ? [InputColumn.MinDeliveryQty, upper]
            : Pack > most ? [InputColumn.PackSize, upper]
            : [InputColumn.PackSize, InputColumn.MinDeliveryQty, upper];
        return Problem.Of(
            ProblemCode.ConflictingLimits,
            $"{clash}, so no delivery is allowed. Raise {upper} to at least {Exact(MinQty)}, " +
            "or relax the other limit.",
            clashing);
    }

    private static double Ceiling(double? limit) => limit is > 0 ? limit.Value : double.PositiveInfinity;
}
