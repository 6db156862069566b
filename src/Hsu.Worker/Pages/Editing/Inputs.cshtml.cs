using System.Globalization;
using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Pages.Editing;

/// <summary>Corrects the inputs of a pair.</summary>
internal sealed class InputsModel(PairServices services) : PairFormPage(services)
{
    private Dictionary<InputColumn, double?> numbers = [];

    /// <summary>What saving would change, as it was read.</summary>
    public IReadOnlyList<ValueChange> Changes { get; private set; } = [];

    public override IEnumerable<string> Doubts => base.Doubts.Concat(
        from column in numbers.Keys
        where column.IsQuality && Proposed is { Quality.Source: QualitySource.Inspections } proposed
            && proposed.Quality == Pair.Scenario.Quality
        select $"{column.Label} changes no plan, since the pair's lots overrule it: they give " +
            $"{Figure.Percent(Pair.Scenario[column] ?? 0)}. If they no longer hold, set “{Since.Label}” after them.");

    protected override bool HasChanges => Changes.Count > 0;

    private FormField Since => Field(StoredValues.QualitySince);

    /// <summary>What an empty field stands for, and what overrules a filled one.</summary>
    public string? Hint(InputColumn column)
    {
        var scenario = Proposed ?? Pair.Scenario;
        double? fallback = scenario.Defaults.Fill(scenario.Inputs.With(column, null))[column];
        string? ifEmpty = (scenario.Defaults.RuleFor(column), fallback) switch
        {
            ({ } rule, { } value) =>
                $"Default {PlainWords.Number(column.Kind, value)} ({new Assumption(rule, value).Origin(true)})",
            ({ Times: { } times }, _) => $"Its default needs the {Figure.NameOf(times, useLabels: true)}.",
            _ => column.IsRequired && scenario.Inputs[column] is null ? "Needed for a plan." : null,
        };
        return column.IsQuality && scenario.Quality.Source == QualitySource.Inspections
            ? $"In use, with the lots: {Figure.Percent(scenario[column] ?? 0)}. {ifEmpty}"
            : ifEmpty;
    }

    protected override FormField[] MakeFields() =>
    [
        .. InputColumn.All.Select(column => new FormField(
            column.Name,
            column.Label,
            column.Kind,
            column.Kind switch
            {
                InputKind.Fraction => "with a % sign",
                InputKind.Count => "",
                _ => Figure.UnitOf(column, Currency),
            })),
        new(StoredValues.QualitySince, PlainWords.Label(StoredValues.QualitySince)) { IsDate = true },
    ];

    protected override async Task<Scenario> ProposeAsync(CancellationToken cancel)
    {
        var present = Pair.Scenario;
        numbers = InputColumn.All.Where(column => Field(column.Name).Typed is not null)
            .Select(column => (column, value: Field(column.Name).Number(Stored, Currency)))
            .Where(typed => typed.value != present.Inputs[typed.column])
            .ToDictionary();
        var inputs = numbers.Aggregate(present.Inputs, (own, typed) => own.With(typed.Key, typed.Value));
        Changes =
        [
            .. numbers.Keys.Select(column =>
                new ValueChange(column.Name, InUse(present, column), InUse(present with { Inputs = inputs }, column))),
            .. Since.Typed is null
                ? Array.Empty<ValueChange>()
                : [new(Since.Name, Stored[Since.Name], Since.Date(Stored)?.ToString("O"))],
        ];

        var lots = Since.Typed is null ? Pair.Lots : await LotsSinceAsync(Since.Date(Stored), cancel);
        var quality = QualityEstimator.Estimate(present.Defaults.Fill(inputs), lots, Pair.MinLots);
        return present with { Inputs = inputs, Quality = quality };
    }

    protected override Task<bool> WriteAsync(PairEditor editor, CancellationToken cancel) => editor.CorrectAsync(
        numbers, Since.Typed is not null, Since.Typed is null ? null : Since.Date(Stored), cancel);

    /// <summary>The pair's own value, or else words for the default that stands in.</summary>
    private static string? InUse(Scenario scenario, InputColumn column) =>
        scenario.Inputs[column]?.ToString(CultureInfo.InvariantCulture)
        ?? (scenario.Resolved[column] is { } value ? $"the default {PlainWords.Number(column.Kind, value)}" : null);

    private async Task<InspectionTotals> LotsSinceAsync(DateOnly? since, CancellationToken cancel) =>
        (await Services.Records.LotsAsync(Pair.Name.PairId, Pair.Window, int.MaxValue, cancel))
        .Where(lot => lot.Counts(since))
        .Aggregate(
            default(InspectionTotals),
            (sums, lot) => sums.Add(lot.ReceivedQty, lot.RejectedQty, lot.FalseRejectQty, lot.ReturnedQty));
}
