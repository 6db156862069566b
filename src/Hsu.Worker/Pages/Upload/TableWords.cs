using System.Globalization;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Data.Loads;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Pages.Upload;

/// <summary>The input tables and their rows in a planner's words.</summary>
internal static class TableWords
{
    /// <exception cref="UsageException">There is no such table.</exception>
    public static InputTable Named(string? name) => InputTables.Find(name)
        ?? throw new UsageException(
            $"There is no table \"{name}\". Choose one of {string.Join(", ", InputTables.All)}.");

    /// <summary>Such as "Open orders".</summary>
    public static string Title(string table) => char.ToUpperInvariant(table[0]) + table[1..].Replace('_', ' ');

    public static string Title(this Layout layout) => Title(layout.Name);

    /// <summary>The keys of a row, such as "Bolt · Acme · Main plant".</summary>
    public static string Names(this Layout layout, IReadOnlyList<string?> keys) => string.Join(
        " · ",
        layout.Keys.Zip(keys).Where(key => key.Second is not null).Select(key => Value(key.First, key.Second))
            .DefaultIfEmpty("Every vendor and buyer"));

    /// <summary>Such as "Freight cost: 25 → 61 per delivery". Numbers that would print alike get all digits.</summary>
    public static string Words(this Layout layout, ChangedCell change)
    {
        var column = layout.Find(change.Column)!;
        var (old, now) = (Value(column, change.OldValue), Value(column, change.NewValue));
        string arrow = old == now ? $"{change.OldValue} → {change.NewValue}" : $"{old} → {now}";
        return $"{column.Label}: {arrow}{Unit(column, change.NewValue)}";
    }

    /// <summary>The values of a new row as they were read, such as "Annual demand: 120 units a year".</summary>
    public static IEnumerable<string> Words(this Layout layout, NewRow row) =>
        from column in layout.Columns
        let value = row.Values.GetValueOrDefault(column.Name)
        where value is not null
        select $"{column.Label}: {Value(column, value)}{Unit(column, value)}";

    /// <summary>Such as "On hand stays 40 units".</summary>
    public static string Words(this Layout layout, KeptValue kept) =>
        kept.Column is null ? "The row was removed or replaced"
        : layout.Find(kept.Column) is not { } column ? $"{Title(kept.Column)} stays {kept.Value ?? "empty"}"
        : $"{column.Label} stays {Value(column, kept.Value)}{Unit(column, kept.Value)}";

    /// <summary>Such as "2 added, 410 changed".</summary>
    public static string Counts(Load load)
    {
        (long Rows, string Fate)[] parts =
            [(load.RowsAdded, "added"), (load.RowsChanged, "changed"), (load.RowsRemoved, "removed")];
        return string.Join(", ", parts.Where(part => part.Rows > 0).Select(part => $"{part.Rows:N0} {part.Fate}"));
    }

    private static bool IsRate(Column column) => InputColumn.Find(column.Name)?.Kind == InputKind.Fraction;

    private static string Unit(Column column, string? stored) => (stored, column.Unit) switch
    {
        (null, _) or (_, "" or "number") => "",
        _ when IsRate(column) => "",
        ("1", "units" or "days" or "weeks") => $" {column.Unit[..^1]}",
        _ => $" {column.Unit}",
    };

    private static string Value(Column column, string? stored) => stored switch
    {
        null => "empty",
        _ when column.Units.Count > 0 && double.TryParse(stored, CultureInfo.InvariantCulture, out double number) =>
            IsRate(column) ? $"{Figure.Input(100 * number)}%" : Figure.Input(number),
        "true" or "false" when column.Name == "active" => stored == "true" ? "yes" : "no",
        _ when column.Name is "input" or "times" => InputColumn.Find(stored)?.Label ?? stored,
        _ => stored,
    };
}
