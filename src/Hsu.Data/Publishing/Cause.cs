using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Hsu.Data.Publishing;

/// <summary>
/// Why a pair's result has changed: each thing that it rests on and that moved. It is stored twice, as data for the
/// pages and as the text of <c>hsu.plan_changes</c>.
/// </summary>
public sealed partial class Cause(IReadOnlyList<CausePart> parts)
{
    public IReadOnlyList<CausePart> Parts => parts;

    /// <summary>What changed, without the values. Lots that only follow a stated rate count as that rate.</summary>
    internal IEnumerable<string> Subjects =>
        parts.Where(part => part.Kind != CauseKind.LotsReweighed).Select(part => part.Subject).Distinct();

    public static Cause FromJson(string json) =>
        new(JsonSerializer.Deserialize(json, Json.Default.IReadOnlyListCausePart)!);

    /// <summary>The text of the view, which names columns as the tables do.</summary>
    public override string ToString() =>
        string.Join("; ", parts.Select(part => part.Describe(moved => Describe(part.Kind, moved))));

    internal string ToJson() => JsonSerializer.Serialize(parts, Json.Default.IReadOnlyListCausePart);

    private static string Describe(CauseKind kind, ValueChange moved) => kind switch
    {
        CauseKind.Pinned when moved.Old is null => $"{moved.Name} {moved.New}",
        CauseKind.Lots or CauseKind.LotsReweighed or CauseKind.TooFewLots or CauseKind.Share =>
            $"{moved.Name} {Percent(moved.Old)} → {Percent(moved.New)}",
        _ => $"{moved.Name} {moved.Old ?? "null"} → {moved.New ?? "null"}",
    };

    private static string Percent(string? fraction) =>
        Percentage.Of(double.Parse(fraction!, CultureInfo.InvariantCulture));

    [JsonSerializable(typeof(IReadOnlyList<CausePart>))]
    [JsonSourceGenerationOptions(UseStringEnumConverter = true)]
    private sealed partial class Json : JsonSerializerContext;
}
