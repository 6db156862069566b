using Hsu.Data.Results;
using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>A pair's next order in words, or what it still takes to give one.</summary>
internal sealed class NextOrderText(PairDeliveries deliveries, long pairId, Scenario scenario, DateOnly today)
{
    private readonly NextOrder? order = deliveries.NextOrder;

    public string Badge => DaysLate switch { > 0 => "overdue", 0 => "due", _ => "next order" };

    public bool IsUrgent => DaysLate >= 0;

    public string Order => order switch
    {
        { OrderOn: { } day, OrderQty: { } qty, DeliveriesDue: { } due } =>
            DaysLate > 0 ? Late(qty, due) : $"Order {Amount(qty, due)} on {day:O}{Arrival(0)}.",
        null when deliveries.Terms?.FixedReorderPoint is null => "It needs a lead time and a count of the stock.",
        null => "It needs a count of the stock.",
        { ReorderPoint: null } => "There is no date to order on, since the plan has no lead time.",
        { IsPlain: false, IsStale: true } =>
            "The count or the open orders have changed since the last run. Recompute to get the next order.",
        _ when deliveries.Lines.Any(line => !line.IsOpen) => "All orders within the horizon go to other vendors.",
        _ => "The count is too far from the plan to give an order. Check it.",
    };

    /// <summary>What the order rests on. Null without a count.</summary>
    public string? Basis => order is null ? null
        : $"Counted on {order.CountedOn:O}: {Short(order.OnHand)} on hand and {Short(order.OnOrder)} on order." +
            (order.RunsOutOn is { } end ? $" What is on hand lasts until {end:O}." : "");

    public string? CountAgain =>
        today.DayNumber - order?.CountedOn.DayNumber is > SupplyAlert.OldCountDays and var days
            ? $"The count is {Count(days, "day")} old, and the stock since then is a guess: count again."
            : null;

    /// <summary>Null where the pair has asked for a safety stock, or plans backorders instead.</summary>
    public string? SafetyStockNeeds
    {
        get
        {
            InputColumn[] asks =
                [InputColumn.FillRate, InputColumn.ServiceLevel, InputColumn.MinSafetyStock, InputColumn.BackorderCost];
            if (asks.Any(column => scenario[column] > 0))
            {
                return null;
            }

            string?[] needs =
            [
                "a fill rate or a service level",
                scenario[InputColumn.LeadTimeDays] is null ? "a lead time" : null,
                scenario[InputColumn.DailyDemandSd] is null ? "a history of usage or the spread of daily demand" : null,
            ];
            return $"There is no safety stock. One needs {string.Join(", and ", needs.OfType<string>())}.";
        }
    }

    private int? DaysLate => today.DayNumber - order?.OrderOn?.DayNumber;

    private static string Amount(double qty, long due) => $"{Units(qty)} ({Deliveries(due)})";

    /// <summary>More has fallen due since the proposal's day, so the quantity is today's and not that day's.</summary>
    private string Late(double qty, long due)
    {
        var (qtyNow, dueNow) = deliveries.DueOn(today, pairId);
        return $"Order {(dueNow > due ? Amount(qtyNow, dueNow) : Amount(qty, due))} today, " +
            $"{Count(DaysLate!.Value, "day")} late{(order!.IsPlain ? Arrival(DaysLate.Value) : "")}." +
            (order.IsPlain ? "" : " Recompute to get its dates.");
    }

    private string Arrival(int daysLate) =>
        order!.ArrivesOn is { } day ? $", to arrive on {day.AddDays(daysLate):O}" : "";
}
