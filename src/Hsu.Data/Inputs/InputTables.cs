using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary>The input tables. Import, export, undo, rename and the pages all go by this list.</summary>
public static class InputTables
{
    public static InputTable Pairs { get; } = new PairsTable();

    public static InputTable Inspections { get; } = new InspectionsTable();

    public static InputTable Defaults { get; } = new DefaultsTable();

    public static InputTable Stock { get; } = new StockTable();

    public static InputTable Pins { get; } = new PinsTable();

    public static InputTable Usage { get; } = new UsageTable();

    public static InputTable OwnForecasts { get; } = new OwnForecastsTable();

    public static InputTable OpenOrders { get; } = new OpenOrdersTable();

    public static InputTable Lanes { get; } = new LanesTable();

    public static InputTable ClosedDays { get; } = new ClosedDaysTable();

    public static IReadOnlyList<InputTable> All { get; } = Introduce(
    [
        Pairs,
        Inspections,
        Defaults,
        Stock,
        Pins,
        Usage,
        OwnForecasts,
        OpenOrders,
        Lanes,
        ClosedDays,
    ]);

    /// <summary>By its name in the schema or in a command, such as open_orders or open-orders.</summary>
    public static InputTable? Find(string? name) =>
        All.FirstOrDefault(table => table.Name == name || table.CommandName == name);

    /// <summary>Tells each table of the others, since the reader of files lies below this list.</summary>
    private static InputTable[] Introduce(InputTable[] tables)
    {
        Array.ForEach(tables, table => table.Others = [.. tables.Where(other => other != table)]);
        return tables;
    }
}
