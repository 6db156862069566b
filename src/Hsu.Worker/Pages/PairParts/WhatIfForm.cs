using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Snapshots;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Charts;
using Hsu.Worker.Pages.Editing;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>The what-if form of a pair's page, with its answers or its refusal.</summary>
internal sealed class WhatIfForm
{
    private const int MostValues = 50;

    private readonly Scenario scenario;
    private readonly LanePlace? place;
    private readonly List<string> doubts = [];

    /// <param name="values">Null tries a range around the value in use.</param>
    public WhatIfForm(
        Scenario scenario, string currency, string? vary, string? values, string? set, string? to,
        LanePlace? place = null)
    {
        (this.scenario, this.place, Currency, Values, Set, To) = (scenario, place, currency, values, set, to);
        var problem = scenario.Plan().Problem;
        Lever = Lever.Of(Opening(problem));
        HasPresentPlan = problem is null;
        if (vary is null && problem is not null)
        {
            // Any value picked for the reader would most likely repeat the problem.
            return;
        }

        try
        {
            Lever = vary is null ? Lever : Lever.Named(vary);
            var varied = Read(Lever, ValueList.Split(Values ??= SuggestedValues.For(Lever, scenario, place?.Terms)));
            if (values is null)
            {
                doubts.Clear();
            }
            else if (varied.Values is [{ } only] && only != Now && values.Split(',') is [var first, var second])
            {
                doubts.Add($"\"{values}\" is read as one value. If you mean two, write {first}; {second}.");
            }

            if (varied.Values.Count > MostValues)
            {
                throw new UsageException(
                    $"{Lever.Label} has {varied.Values.Count} values, and this page takes {MostValues}. " +
                    "For more, use hsu what-if.");
            }

            Answers = new WhatIf([varied], set is null ? [] : [Read(Lever.Named(set), [to ?? ""])])
                .Answer(scenario, place);
        }
        catch (UsageException refusal)
        {
            Refusal = refusal.Message;
        }
    }

    public string Currency { get; }

    public Lever Lever { get; }

    public IReadOnlyList<Lever> Levers => IsInLane ? Lever.WithLane : Lever.All;

    /// <summary>Whether each row plans the pair's whole lane.</summary>
    public bool IsInLane => place is not null;

    /// <summary>Whether the pair is in a lane that is too long to plan for each row.</summary>
    public bool KeepsRhythm => place is null && scenario.Trucks is not null;

    /// <summary>The lever's value in use.</summary>
    public double? Now => Lever.ValueIn(scenario, place?.Terms);

    public string? Values { get; }

    public string? Set { get; }

    public string? To { get; }

    public string? Refusal { get; }

    /// <summary>How the numbers were read that may well have been meant otherwise.</summary>
    public IReadOnlyList<string> Doubts => doubts;

    /// <summary>Says that a pin holds in every row, unless the question itself replaces it.</summary>
    public string? PinNote => scenario.Pin is { } pin && !Lever.Pins
        ? $"The pair is pinned to {PinWording.Terms(pin)}, and every row keeps to that."
        : null;

    /// <summary>Without one there is no change of cost to give, but only the cost.</summary>
    public bool HasPresentPlan { get; }

    public IReadOnlyList<WhatIfAnswer> Answers { get; } = [];

    /// <summary>Its cost is on top of the total, so the change of cost does not show it.</summary>
    public bool MovesSafetyStock => Planned.DistinctBy(answer => answer.Result.Plan.SafetyStockCost).Count() > 1;

    public bool MovesReorderPoint => Planned.DistinctBy(answer => answer.Result.Plan.ReorderPoint).Count() > 1;

    /// <summary>Whether today's practice moves, which changes the savings and not the plan.</summary>
    public bool MovesToday => Planned.Any(answer => answer.Result.Plan.CurrentCost is not null)
        && (Lever.Column == InputColumn.CurrentDeliveryQty || Lever.Column == InputColumn.CurrentDeliveries);

    private IEnumerable<WhatIfAnswer> Planned =>
        Answers.Where(answer => answer is { Values: [not null], Result.Problem: null }).OrderBy(one => one.Values[0]);

    /// <summary>The label of a lever with its unit, such as "Freight cost, USD per delivery".</summary>
    public string Titled(Lever lever) =>
        lever == Lever.Deliveries ? lever.Label
        : $"{lever.Label}, {(lever.Kind == InputKind.Fraction ? "%" : lever.Unit(Currency))}";

    /// <summary>Null where no value has a plan.</summary>
    public Chart? Chart()
    {
        string measure = HasPresentPlan ? "Change in cost" : "Total cost";
        double held = HasPresentPlan ? scenario.Plan().Plan.SafetyStockCost : 0;
        var own = Line(measure, OwnCost);
        Series[] series =
            IsInLane && HasPresentPlan ? [Line("The whole lane", one => one.LaneCostChange), Line("This pair", OwnCost)]
            : MovesSafetyStock
                ? [own, Line(
                    "With the cost of safety stock", one => OwnCost(one) + one.Result.Plan.SafetyStockCost - held)]
            : [own];
        return !Planned.Any() ? null : new Chart(
            $"{measure} by {Lever.Label.ToLowerInvariant()}",
            HasPresentPlan ? "Against the plan under the present inputs. Below 0 is cheaper." : "Lower is cheaper.",
            Titled(Lever),
            $"{measure}, {Currency} a year",
            series);

        static double? OwnCost(WhatIfAnswer answer) => answer.CostChange ?? answer.Result.Plan.Cost.Total;

        Series Line(string name, Func<WhatIfAnswer, double?> cost) => new(
            name,
            SeriesStyle.Dots,
            [
                .. Planned.Where(answer => cost(answer) is not null).Select(answer => new Point(
                    answer.Values[0]!.Value * (Lever.Kind == InputKind.Fraction ? 100 : 1), cost(answer)!.Value)),
            ]);
    }

    private Variation Read(Lever lever, string[] texts) => new(lever, [.. texts.Select(text => Read(lever, text))]);

    /// <summary>The value in use, written as the page prints it, stands for all its digits.</summary>
    private double? Read(Lever lever, string text)
    {
        if (lever.ValueIn(scenario, place?.Terms) is { } now && text == PlainWords.Number(lever.Kind, now))
        {
            return now;
        }

        double? value = string.IsNullOrWhiteSpace(text)
            ? throw new UsageException($"{lever.Label} lacks a value. Give a number, or null to leave the input empty.")
            : TypedValue.Number(lever.Label, text, lever.Kind, Currency);
        if (value is { } number && NumberDoubt.About(lever.Name, lever.Label, lever.Kind, text, number) is { } doubt)
        {
            doubts.Add(doubt);
        }

        return value;
    }

    /// <summary>The column to offer first: one that the problem names, or else one that moves the plan.</summary>
    private InputColumn Opening(Problem? problem) =>
        problem?.Columns is [var blamed, ..] ? blamed
        : scenario[InputColumn.FreightCost] > 0 ? InputColumn.FreightCost
        : InputColumn.BuyerHoldingCost;
}
