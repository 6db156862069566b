using System.Text.Json;
using Hsu.Planning;

namespace Hsu.Data.Editing;

/// <summary>
/// A pair's row, its pin and its item's own forecasts at one moment, as exact text. A form carries them, so that an
/// edit can tell whether someone else came between. A deleted pair has none.
/// </summary>
public sealed class StoredValues
{
    public const string Active = "active", QualitySince = "quality_since";

    public const string PinDeliveries = "pin_deliveries", PinDeliveryQty = "pin_delivery_qty";

    public const string PinUntil = "pin_until", PinReason = "pin_reason";

    private const string OwnForecastPrefix = "own_forecast_";

    /// <summary>A column that a company has added, such as the time of its last load, is nobody's edit.</summary>
    private static readonly string[] Names =
    [
        "product", "vendor", "buyer", "currency", Active, .. InputColumn.All.Select(column => column.Name),
        QualitySince, PinDeliveries, PinDeliveryQty, PinUntil, PinReason,
    ];

    private readonly Dictionary<string, string?> values;

    internal StoredValues(IEnumerable<KeyValuePair<string, string?>> all) =>
        values = new(all.Where(value => value.Value is not null && (Names.Contains(value.Key) || IsMonth(value.Key))));

    public string? this[string name] => values.GetValueOrDefault(name);

    /// <summary>The name of the item's own forecast for a month.</summary>
    public static string OwnForecast(DateOnly month) => $"{OwnForecastPrefix}{month:yyyy-MM}";

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    /// <exception cref="UsageException">The text is something else.</exception>
    public static StoredValues Parse(string? text)
    {
        try
        {
            return new(JsonSerializer.Deserialize<Dictionary<string, string?>>(text ?? "") ?? []);
        }
        catch (JsonException damage)
        {
            throw new UsageException("The form is incomplete. Go back, reload and try again.", damage);
        }
    }

    public ValueChange[] ChangesSince(StoredValues earlier) =>
    [
        .. Names.Concat(values.Keys.Union(earlier.values.Keys).Where(IsMonth).Order(StringComparer.Ordinal))
            .Where(name => this[name] != earlier[name])
            .Select(name => new ValueChange(name, earlier[name], this[name])),
    ];

    public override string ToString() => JsonSerializer.Serialize(values);

    private static bool IsMonth(string name) => name.StartsWith(OwnForecastPrefix, StringComparison.Ordinal);
}
