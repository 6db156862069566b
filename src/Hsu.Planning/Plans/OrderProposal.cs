namespace Hsu.Planning;

/// <summary>
/// What to order next, in whole days from a count of stock. Without a reorder point all but the last are null, and so
/// is a day more than 100 years ahead, or an order of more than 1e15 deliveries.
/// </summary>
/// <param name="OrderInDays">The last day on which stock and orders are still at or above the reorder point.</param>
/// <param name="DeliveriesDue">How many deliveries to call that day, to stay above the reorder point.</param>
/// <param name="OrderQty">The units in those deliveries, before screening.</param>
/// <param name="ArrivesInDays">When they arrive.</param>
/// <param name="RunsOutInDays">How long the stock on hand lasts if nothing arrives.</param>
public readonly record struct OrderProposal(
    int? OrderInDays, long? DeliveriesDue, double? OrderQty, int? ArrivesInDays, int? RunsOutInDays)
{
    private const int Horizon = 36_524;
    private const double MostDue = 1e15;

    // 300 units at 100 a day last 3 days, also where rounding has made the rate 100.00000000000001.
    private const double Rounding = 1e-9;

    /// <summary>The proposal for a count.</summary>
    /// <param name="plan">The pair's plan.</param>
    /// <param name="onHand">Accepted units. Negative for a backlog.</param>
    /// <param name="onOrder">Units that were called and have not been screened yet.</param>
    public static OrderProposal For(in Plan plan, double onHand, double onOrder)
    {
        double accepted = plan.Quality.AcceptRate;
        double dailyUse = accepted * plan.DeliveryQty / plan.DeliveryIntervalDays;
        int? runsOut = InSight(Whole(onHand / dailyUse));
        if (plan is not { ReorderPoint: { } reorderPoint, LeadTimeDays: { } leadTime })
        {
            return new OrderProposal(null, null, null, null, runsOut);
        }

        double daysAbove = (onHand + (accepted * onOrder) - reorderPoint) / dailyUse;
        double days = Whole(daysAbove);
        double due = 1 + Whole((1 + Math.Min(days - daysAbove, Math.Max(0, -daysAbove))) / plan.DeliveryIntervalDays);
        return new OrderProposal(
            InSight(days),
            due <= MostDue ? (long)due : null,
            due <= MostDue ? due * plan.DeliveryQty : null,
            InSight(days + Math.Ceiling(leadTime)),
            runsOut);
    }

    private static double Whole(double value) => Math.Max(0, Math.Floor(value + Rounding));

    private static int? InSight(double days) => days <= Horizon ? (int)days : null;
}
