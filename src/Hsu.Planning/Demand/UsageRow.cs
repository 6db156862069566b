namespace Hsu.Planning;

/// <summary>What was used of an item in one period.</summary>
/// <param name="UsedOn">The period's first day.</param>
/// <param name="Days">Its length, 1 or more. The quantity is spread evenly over these days.</param>
/// <param name="Qty">The units used. Negative for a net return.</param>
public readonly record struct UsageRow(DateOnly UsedOn, int Days, double Qty)
{
    /// <summary>The period's last day.</summary>
    public DateOnly LastDay =>
        DateOnly.FromDayNumber((int)Math.Min(UsedOn.DayNumber + Math.Max(Days, 1L) - 1, DateOnly.MaxValue.DayNumber));
}
