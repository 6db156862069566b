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

    public override IEnumerable<string> Doubts => base.Doubts.Concat(numbers.Keys.Select(Overruled).OfType<string>());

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
            : scenario.FromRecords(column) is { } found
            ? $"In use, from the {(column.Kind == InputKind.Days ? "lots" : "forecast")}: {Figure.Short(found)}."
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

        var facts = Since.Typed is null ? Pair.Facts : await WithLotsSinceAsync(Since.Date(Stored), cancel);
        return (facts with { Inputs = inputs }).ToScenario();
    }

    protected override Task<bool> WriteAsync(PairEditor editor, CancellationToken cancel) => editor.CorrectAsync(
        numbers, Since.Typed is not null, Since.Typed is null ? null : Since.Date(Stored), cancel);

    /// <summary>The pair's own value, or else words for the default that stands in.</summary>
    private static string? InUse(Scenario scenario, InputColumn column) =>
        scenario.Inputs[column]?.ToString(CultureInfo.InvariantCulture)
        ?? (scenario.Resolved[column] is { } value ? $"the default {PlainWords.Number(column.Kind, value)}" : null);

    /// <summary>Says why a corrected input changes no plan, where the pair's records take its place.</summary>
    private string? Overruled(InputColumn column)
    {
        if (Proposed is not { } proposed)
        {
            return null;
        }

        bool byLots = column.IsQuality
            ? proposed.Quality.Source == QualitySource.Inspections && proposed.Quality == Pair.Scenario.Quality
            : column.Kind == InputKind.Days && IsFromRecords();
        string value = column.IsQuality ? Figure.Percent(proposed[column] ?? 0) : Figure.Short(proposed[column] ?? 0);
        return byLots
            ? $"{column.Label} changes no plan, since the pair's lots overrule it: they give {value}. If they no " +
                $"longer hold, set “{Since.Label}” after them."
            : IsFromRecords()
            ? $"{column.Label} changes no plan, since the item's forecast overrules it: that gives {value}. To plan " +
                "with other figures, press “Overrule a month” on the pair's page."
            : null;

        bool IsFromRecords() => proposed.FromRecords(column) is { } found && found == Pair.Scenario[column];
    }

    private async Task<PairFacts> WithLotsSinceAsync(DateOnly? since, CancellationToken cancel)
    {
        var lots = await Services.History.LotsAsync(Pair.Name.PairId, Pair.Window, int.MaxValue, cancel);
        return lots.Where(lot => lot.Counts(since)).Aggregate(
            Pair.Facts with { Lots = default, LeadTimes = default },
            (facts, lot) => facts with
            {
                Lots = facts.Lots.Add(lot.ReceivedQty, lot.RejectedQty, lot.FalseRejectQty, lot.ReturnedQty),
                LeadTimes = lot.LeadDays is { } days ? facts.LeadTimes.Add(days) : facts.LeadTimes,
            });
    }
}
