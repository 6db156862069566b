using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.Editing;

/// <summary>Sets or lifts the company's own forecast for the next twelve months of a pair's item.</summary>
internal sealed class ForecastModel(PairServices services) : PairFormPage(services)
{
    private Dictionary<DateOnly, double?> changed = [];

    protected override bool HasChanges => changed.Count > 0;

    private DateOnly[] Months =>
    [
        .. Enumerable.Range(0, DemandForecast.Length)
            .Select(Pair.Window.AsOf.FirstOfMonth().AddMonths),
    ];

    /// <summary>What a month counts as while its field is empty.</summary>
    public string Hint(int month) => ScenarioWith([]) switch
    {
        { Months: { } months } => $"Hsu's forecast is {Figure.Short(DemandWording.Whole(months.Quantities[month]))}.",
        var plain when plain[InputColumn.AnnualDemand] is { } stated =>
            $"The stated demand gives {Figure.Short(DemandWording.Whole(stated / DemandForecast.Length))}.",
        _ => "Empty counts as 0.",
    };

    protected override FormField[] MakeFields() => Array.ConvertAll(
        Months,
        month => new FormField(
            StoredValues.OwnForecast(month), DemandWording.Month(month), InputKind.Quantity, "units"));

    protected override Task<Scenario> ProposeAsync(CancellationToken cancel)
    {
        var typed = Months
            .Zip(Fields, (month, field) => (Month: month, Field: field, Qty: field.Number(Stored, Currency))).ToList();
        if (typed.Find(one => one.Qty is not (null or 0 or (>= 1e-100 and <= 1e15))) is { Field: { } wrong })
        {
            throw new UsageException(
                $"{wrong.Label} is {wrong.Typed}, and a month's use must be from 0 to 1e15 units. Correct it.");
        }

        changed = typed.Where(one => one.Field.Typed is not null).ToDictionary(one => one.Month, one => one.Qty);
        return Task.FromResult(
            ScenarioWith([.. typed.Where(one => one.Qty is not null).Select(one => (one.Month, one.Qty!.Value))]));
    }

    protected override Task<bool> WriteAsync(PairEditor editor, CancellationToken cancel) =>
        editor.ForecastAsync(changed, cancel);

    private Scenario ScenarioWith((DateOnly Month, double Qty)[] ownForecasts)
    {
        var forecast = Forecaster.Forecast(Pair.Window.AsOf, Pair.Usage, ownForecasts, Services.Settings.MinMonths);
        return (Pair.Facts with { Item = Pair.Facts.Item with { Forecast = forecast } }).ToScenario();
    }
}
