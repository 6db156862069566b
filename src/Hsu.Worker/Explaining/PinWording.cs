using Hsu.Data.Results;
using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

/// <summary>A pin and its price in words, for <c>explain</c>, <c>pin</c> and the pair's page.</summary>
internal static class PinWording
{
    /// <summary>Such as "3 deliveries a batch" or "deliveries of 1,000 units".</summary>
    public static string Terms(Pin pin) => pin switch
    {
        ({ } count, { } size) => $"{Deliveries(count)} of {Units(size)}",
        ({ } count, null) => $"{Deliveries(count)} a batch",
        _ => $"deliveries of {Units(pin.DeliveryQty ?? 0)}",
    };

    /// <summary>What follows the terms of a stored pin: ", until 2027-03-31, by ann (contract)".</summary>
    public static string Note(PairState pair) => pair.Pin is { } pin
        ? $", {End(pin.Until)}, by {pin.PinnedBy}{(pin.Reason is { } reason ? $" ({reason})" : "")}"
        : "";

    public static string End(DateOnly? until) => until is null ? "for good" : $"until {until:O}";

    /// <summary>What the pinned plan costs beside the optimum, and what it does to the safety stock.</summary>
    public static string Cost(in Plan pinned, in Plan optimum, string currency) =>
        Price(pinned, optimum, currency) + SafetyStock(optimum, pinned, currency);

    /// <summary>The plan that follows once the pair's pin is gone, and what that saves.</summary>
    public static string Lifted(PairState pair)
    {
        var unpinned = pair.InLane(pair.Scenario with { Pin = null });
        var (before, after) = (pair.Scenario.Plan(), unpinned.Plan());
        if (after.Problem is { } problem)
        {
            return $"Without it the pair cannot be planned. {problem.Code}: {problem.Message}";
        }

        double cost = after.Plan.Cost.Total, saving = before.Problem is null ? before.Plan.Cost.Total - cost : 0;
        return $"The plan is then {Figure.Terms(after.Plan)}, for {Yearly(cost, pair.Name.Currency)}" +
            (Math.Abs(saving) > 1e-9 ? $": {Fixed(Math.Abs(saving))} {(saving > 0 ? "less" : "more")}." : ".") +
            (before.Problem is null ? SafetyStock(before.Plan, after.Plan, pair.Name.Currency) : "") +
            string.Concat(TruckWording.Moved(pair.Scenario, unpinned).Select(sentence => $" {sentence}"));
    }

    private static string Price(in Plan pinned, in Plan optimum, string currency) => pinned.CostAboveOptimum switch
    {
        > 1e-9 and var more =>
            $"The pin costs {Yearly(more, currency)} more than the optimum, {Figure.Terms(optimum)}.",
        < -1e-9 and var less =>
            $"By overruling a limit, the pin costs {Yearly(-less, currency)} less than the optimum, " +
            $"{Figure.Terms(optimum)}.",
        _ => "The pin costs nothing, since the optimum is no cheaper.",
    };

    /// <summary>
    /// A sentence to append, since the total cost leaves safety stock out. Empty where its cost stays.
    /// </summary>
    private static string SafetyStock(in Plan from, in Plan to, string currency) =>
        to.SafetyStockCost - from.SafetyStockCost is var more && Math.Abs(more) >= 0.005
            ? $" On top of that, safety stock goes from {Short(from.SafetyStock)} to {Units(to.SafetyStock)}, which " +
                $"{(more > 0 ? "costs" : "saves")} {Yearly(Math.Abs(more), currency)}."
            : "";
}
