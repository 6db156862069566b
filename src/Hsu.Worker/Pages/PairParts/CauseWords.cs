using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Publishing;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>The cause of a changed order as the pages word it: labels for columns, and rounded numbers.</summary>
internal static class CauseWords
{
    /// <summary>The figures of a plan that a cause can name, beside the columns of a pair.</summary>
    private static readonly Dictionary<string, string> Labels = new()
    {
        ["deliveries"] = "Deliveries a batch",
        ["delivery_qty"] = "Delivery size",
        ["planned_demand"] = "Demand a year",
        ["planned_lead_time_days"] = "Lead time in days",
        ["truck_every_days"] = "Days between trucks",
        [CausePart.ItemShare] = "Share",
    };

    /// <param name="text">The view's text, which serves where there are no parts, as in rows of format 2.</param>
    /// <param name="parts">The stored data.</param>
    public static string Of(string text, string? parts) =>
        parts is null ? PlainWords.Of(text) : Of(Cause.FromJson(parts));

    /// <summary>With each of its parts on a line.</summary>
    public static string Of(Cause cause) => string.Join('\n', cause.Parts.Select(part => part switch
    {
        { Kind: CauseKind.Input, Moved: [{ Name: StoredValues.Active, New: var isActive }] } =>
            isActive == "true" ? "reactivated" : "retired",
        _ => part.Describe(moved => Describe(part, moved)),
    }));

    private static string Describe(CausePart part, ValueChange moved)
    {
        string label = part.Kind == CauseKind.Setting
            ? moved.Name
            : Labels.GetValueOrDefault(moved.Name) ?? PlainWords.Label(moved.Name);
        bool opensLine = part.Kind is not (CauseKind.Default or CauseKind.Pinned) && moved == part.Moved[0];
        var (old, now) = (Value(moved.Name, moved.Old), Value(moved.Name, moved.New));
        string values = part.Kind == CauseKind.Pinned && moved.Old is null ? now
            : old == now ? $"{moved.Old} → {moved.New}"
            : $"{old} → {now}";
        return $"{(opensLine ? label : label.ToLowerInvariant())} {values}";
    }

    private static string Value(string name, string? stored)
    {
        var column = InputColumn.Find(name);
        if (stored is null || (column is null && !Labels.ContainsKey(name)))
        {
            return stored ?? "empty";
        }

        // What is no plain number is a default that multiplies another column.
        return PlainWords.Parse(stored) is not { } value ? PlainWords.Of(stored)
            : column?.Kind == InputKind.Fraction || name == CausePart.ItemShare ? Figure.Percent(value)
            : Figure.Input(Math.Abs(value) >= 1 ? Math.Round(value, 2) : Figure.ToDigits(value, 3));
    }
}
