using Hsu.Data;
using Hsu.Planning;

namespace Hsu.Worker.Explaining;

/// <summary>
/// What a what-if can change: an input, a term of the lane, or the plan's count or size, which it pins.
/// </summary>
/// <param name="Column">Null for all but the pair's inputs.</param>
internal sealed record Lever(string Name, string Label, InputKind Kind, InputColumn? Column = null)
{
    public static Lever Deliveries { get; } = new("deliveries", "Deliveries a batch", InputKind.Count);

    public static Lever DeliveryQty { get; } = new("delivery_qty", "Size of a delivery", InputKind.Quantity);

    public static Lever TruckCost { get; } = new("truck_cost", "Cost of a truck", InputKind.Money);

    public static Lever EveryWeeks { get; } = new("every_weeks", "Agreed rhythm of the trucks", InputKind.Count);

    /// <summary>Those of a pair by itself.</summary>
    public static IReadOnlyList<Lever> All { get; } = [Deliveries, DeliveryQty, .. InputColumn.All.Select(Of)];

    public static IReadOnlyList<Lever> WithLane { get; } = [TruckCost, EveryWeeks, .. All];

    public bool IsOfLane => this == TruckCost || this == EveryWeeks;

    public bool Pins => this == Deliveries || this == DeliveryQty;

    public static Lever Of(InputColumn column) => new(column.Name, column.Label, column.Kind, column);

    /// <exception cref="UsageException">There is none.</exception>
    public static Lever Named(string name) => WithLane.FirstOrDefault(lever => lever.Name == name.Trim())
        ?? throw new UsageException(
            $"\"{name}\" is not a numeric input column, deliveries, delivery_qty, truck_cost or every_weeks. " +
            $"The nearest is {Spelling.Nearest(name, WithLane.Select(lever => lever.Name))}.");

    public string Unit(string currency) =>
        Column is not null ? Figure.UnitOf(Column, currency)
        : this == TruckCost ? currency
        : this == EveryWeeks ? "weeks"
        : this == Deliveries ? "deliveries"
        : "units";

    /// <summary>The value in use. For the count and the size that is the plan's, if there is one.</summary>
    public double? ValueIn(Scenario scenario, LaneTerms? terms = null) => Column is not null ? scenario[Column]
        : this == TruckCost ? terms?.TruckCost
        : this == EveryWeeks ? terms?.EveryWeeks
        : scenario.Plan() is not { Problem: null, Plan: var plan } ? null
        : this == Deliveries ? plan.Deliveries
        : plan.DeliveryQty;

    /// <summary>Null empties an input, and frees the count or the size. The other half of a pin stays.</summary>
    /// <exception cref="UsageException">A count of deliveries is not a whole number.</exception>
    public Scenario Set(Scenario scenario, double? value)
    {
        var pin = scenario.Pin ?? default;
        return Column is not null ? scenario.With(Column, value)
            : IsOfLane ? scenario
            : this == DeliveryQty ? scenario with { Pin = pin with { DeliveryQty = value } }
            : (int?)value == value ? scenario with { Pin = pin with { Deliveries = (int?)value } }
            : throw new UsageException(
                $"deliveries has the value {Figure.Input(value!.Value)}, and it must be a whole number from 1 to " +
                $"{Planner.MostDeliveries:N0}.");
    }

    /// <summary>A term for a pair that is in no lane puts it in one, with trucks from Monday to Friday.</summary>
    /// <exception cref="UsageException">No lane can have that value.</exception>
    public LaneTerms? Set(LaneTerms? terms, double? value)
    {
        if (!IsOfLane || (terms is null && value is null))
        {
            return terms;
        }

        terms ??= new LaneTerms(Weekdays.MondayToFriday, null, null, null);
        terms = this == TruckCost ? terms with { TruckCost = value }
            : (int?)value == value ? terms with { EveryWeeks = (int?)value }
            : throw new UsageException(
                $"every_weeks has the value {Figure.Input(value!.Value)}, and it must be a whole number from 1 to " +
                $"{LaneTerms.MostWeeks}.");
        return terms.Check() is { } problem ? throw new UsageException(problem.Message) : terms;
    }

    public override string ToString() => Name;
}
