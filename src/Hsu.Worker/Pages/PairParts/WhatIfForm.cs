using System.Globalization;
using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Charts;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>The what-if form of a pair's page, with its answers or its refusal.</summary>
internal sealed class WhatIfForm
{
    private const int MostValues = 50;

    private static readonly double[] Factors = [0.5, 0.75, 1, 1.25, 1.5, 2];

    /// <param name="values">Null tries a range around the value in use.</param>
    public WhatIfForm(Scenario scenario, string currency, string? vary, string? values, string? set, string? to)
    {
        (Scenario, Currency, Values, Set, To) = (scenario, currency, values, set, to);
        var problem = scenario.Plan().Problem;
        Column = Opening(problem);
        if (vary is null && problem is not null)
        {
            // Any value picked for the reader would most likely repeat the problem.
            return;
        }

        try
        {
            Column = vary is null ? Column : Variation.ColumnNamed(vary);
            var varied = Variation.Parse(Column.Name, Values ??= Suggest());
            if (varied.Values.Count > MostValues)
            {
                throw new UsageException(
                    $"{Column} has {varied.Values.Count} values, and this page takes {MostValues}. " +
                    "For more, use hsu what-if.");
            }

            var question = new WhatIf([varied], set is null ? [] : [Variation.Parse(set, to ?? "")]);
            Answers = [.. question.Answer(scenario).Select(answer => (answer.Values[0], answer.Result))];
        }
        catch (UsageException refusal)
        {
            Refusal = refusal.Message;
        }
    }

    public Scenario Scenario { get; }

    public string Currency { get; }

    public InputColumn Column { get; }

    public string? Values { get; }

    public string? Set { get; }

    public string? To { get; }

    public string? Refusal { get; }

    public IReadOnlyList<(double? Value, PlanResult Result)> Answers { get; } = [];

    /// <summary>Null where no value has a plan.</summary>
    public Chart? Chart => Points(plan => plan.Cost) is { Count: > 0 } planned
        ? new Chart(
            $"Cost by {Column}",
            "The gap between the two lines is the saving.",
            $"{Column}, {Figure.UnitOf(Column, Currency)}",
            $"Total cost, {Currency} a year",
            [
                new("Planned together", SeriesStyle.Dots, planned),
                new("Independent", SeriesStyle.Dots, Points(plan => plan.IndependentCost)),
            ])
        : null;

    /// <summary>The column to offer first: one that the problem names, or else one that moves the plan.</summary>
    private InputColumn Opening(Problem? problem) =>
        problem?.Message.Split(' ', ',').Select(InputColumn.Find).FirstOrDefault(column => column is not null)
        ?? (Scenario.Inputs.FreightCost > 0 ? InputColumn.FreightCost : InputColumn.BuyerHoldingCost);

    private List<Point> Points(Func<Plan, AnnualCost> cost) =>
    [
        .. from answer in Answers
           where answer is { Value: not null, Result.Problem: null }
           orderby answer.Value
           select new Point(answer.Value!.Value, cost(answer.Result.Plan).Total),
    ];

    private string Suggest() => Scenario[Column] is { } now and > 0 and < 1e300
        ? string.Join(", ", Factors
            .Select(factor => Column.Kind == InputKind.Count ? Math.Ceiling(factor * now) : factor * now)
            .Distinct()
            .Select(value => value.ToString(value == now ? "R" : "G10", CultureInfo.InvariantCulture)))
        : throw new UsageException($"{Column} has no value above 0 to start from. Enter the values to try.");
}
