namespace Hsu.Planning;

/// <summary>A delivery that the schedule proposes to order.</summary>
/// <param name="Pair">Whose it is, by its place in <see cref="ItemSupply.Pairs"/>.</param>
/// <param name="OrderOn">The last day on which to order it.</param>
/// <param name="ArrivesOn">The day that it arrives, and can be used.</param>
/// <param name="Qty">The units, before screening.</param>
public readonly record struct ProposedDelivery(int Pair, DateOnly OrderOn, DateOnly ArrivesOn, double Qty)
{
    /// <summary>
    /// How many deliveries of equal size <see cref="Qty"/> holds. It is 1, unless a pair's are too many to list singly.
    /// </summary>
    public long Deliveries { get; init; } = 1;

    /// <summary>Its batch: 0 for the one that the vendor has begun, then from 1 up.</summary>
    public int BatchNo { get; init; }

    /// <summary>When the vendor should start making that batch. Null for batch 0.</summary>
    public DateOnly? StartBatchOn { get; init; }

    /// <summary>Whether it comes earlier than it is needed, to fill a truck.</summary>
    public bool IsBroughtForward { get; init; }

    /// <summary>Whether its truck is below the lane's minimum value, and could not be filled up.</summary>
    public bool IsBelowMinimum { get; init; }

    /// <summary>
    /// The day that it would have to arrive on if every day were possible. It says which is due next.
    /// </summary>
    internal DateOnly NeededOn { get; init; }
}
