using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;
using Hsu.Worker.Pages.PairParts;
using Line = System.Collections.Generic.IReadOnlyDictionary<string, object?>;

namespace Hsu.Worker.Pages.Tables;

/// <summary>The words and figures in the cells of a view's table.</summary>
internal sealed class CellText(ResultList list, TimeZoneInfo zone, DateOnly today)
{
    private const string Nothing = "–";

    public static bool IsStale(Line line) => line.GetValueOrDefault("is_stale") is true;

    /// <summary>The old figure of a change. Null where there was none, or where it reads like the new one.</summary>
    public static string? Before(ListField field, Line line) =>
        field.Kind == FieldKind.OldAndNew && line[$"old_{field.Name}"] is { } old
            && Number(old) != Number(line[$"new_{field.Name}"])
            ? Number(old)
            : null;

    public static object? Currency(ListField field, Line line) =>
        field.Kind is FieldKind.Money or FieldKind.MoneyChange && line[field.Name] is double ? line["currency"] : null;

    public static string Sentence(ListField field, Line line) => field.Sentence == "cause"
        ? CauseWords.Of((string)line[field.Sentence]!, (string?)line["cause_parts"])
        : PlainWords.Of((string)line[field.Sentence!]!);

    public string Of(ListField field, Line line) => (field.Kind, line.GetValueOrDefault(field.Name)) switch
    {
        (FieldKind.OldAndNew, _) when line[$"new_{field.Name}"] is null && Before(field, line) is not null => "none",
        (FieldKind.OldAndNew, _) => Number(line[$"new_{field.Name}"]),
        (FieldKind.MoneyChange, double change) => Figure.Signed(change),
        (FieldKind.Group, string code) => list.Group!.Choices.GetValueOrDefault(code, code),
        (FieldKind.Month, DateOnly month) => $"{month:yyyy-MM}",
        (_, string name) => name,
        (_, bool flag) => flag ? "yes" : "no",
        (_, DateOnly date) => $"{date:O}",
        (_, DateTime time) => Figure.Time(time, zone),
        (_, var figure) => Number(figure),
    };

    /// <summary>The badge for a deadline that has come.</summary>
    public string? Due(ListField field, Line line) =>
        field.Kind == FieldKind.Deadline && line[field.Name] is DateOnly date && date <= today
            ? (date < today ? "overdue" : "due")
            : null;

    /// <summary>The style of the badge for a row's group.</summary>
    public string? Tone(Line line) => list.Group!.Tone((string)line[list.Group.Filter.Column]!);

    private static string Number(object? value) => value switch
    {
        null => Nothing,
        double figure => Figure.Fixed(figure),
        _ => $"{value:N0}",
    };
}
