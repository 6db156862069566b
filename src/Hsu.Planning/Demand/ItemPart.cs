namespace Hsu.Planning;

/// <summary>What a plan needs beyond the pair's numbers, where those hold only a part or a sum of the demand.</summary>
/// <param name="Share">The pair's part of its item's demand, above 0.</param>
/// <param name="Months">The whole item's demand by month. Null where it is steady.</param>
internal sealed record ItemPart(double Share, MonthlyDemand? Months)
{
    /// <summary>A pair that supplies all of a steady, stated demand.</summary>
    public static ItemPart Whole { get; } = new(1, null);

    public static ItemPart Of(double share, MonthlyDemand? months) =>
        share == 1 && months is null ? Whole : new ItemPart(share, months);
}
