using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Pages.Upload;

/// <summary>The input tables and their rows in a planner's words.</summary>
internal static class TableWords
{
    /// <exception cref="UsageException">There is no such table.</exception>
    public static InputTable Named(string? name) => InputTables.Find(name)
        ?? throw new UsageException(
            $"There is no table \"{name}\". Choose one of {string.Join(", ", InputTables.All)}.");

    public static string Title(this Layout layout) => PlainWords.Label(layout.Name);

    /// <summary>Such as "25 USD per delivery" or "0.25 × unit cost".</summary>
    public static string Amount(DefaultRule rule) => rule.Times is { } times
        ? $"{Figure.Input(rule.Value)} × {Figure.NameOf(times, useLabels: true)}"
        : Figure.Amount(rule.Input, rule.Value, rule.Currency ?? "");

    public static string Label(this Layout layout, string column) =>
        layout.Readable.FirstOrDefault(each => each.Name == column)?.Label ?? column;

    /// <summary>It is optional, but whoever counts in euros must not overlook it.</summary>
    public static bool IsPairsCurrency(this Column column) =>
        column.Name == "currency" && InputTables.Pairs.Columns.Contains(column);

    /// <summary>A row's names without their quotes, such as "Bolt · Acme · Main plant".</summary>
    public static string Names(this Layout layout, string key)
    {
        string[] names = key[1..^1].Split("\" / \"");
        return string.Join(
            " · ", layout.Find("input") is not null ? [.. names[..^1], PlainWords.Label(names[^1])] : names);
    }

    /// <summary>Such as "25 → 61 per delivery".</summary>
    public static string Words(this ChangedCell change) =>
        PlainWords.Change(new(change.Column, change.OldValue, change.NewValue), currency: "");
}
