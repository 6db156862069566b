using System.Text;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;

namespace Hsu.Worker.Demo;

/// <summary>What the demo plans: the paper's example, and the invented <see cref="Company"/>.</summary>
internal static class Samples
{
    private static readonly PairFilter[] CompanyPairs =
    [
        .. from part in Company.Parts
           from supplier in part.Suppliers
           select new PairFilter(part.Name, supplier.Name, part.Plant),
    ];

    public static PairFilter PaperExample { get; } = new("paper-example", "vendor", "buyer");

    public static IReadOnlyList<PairFilter> Pairs { get; } = [PaperExample, .. CompanyPairs];

    /// <summary>Loads the company as of this morning, through the same imports as a user's files.</summary>
    public static async Task LoadAsync(Database database, DateOnly today, CancellationToken cancel)
    {
        // The demo of another day has left that day's history.
        await new PairSet(database, CompanyPairs).DeleteDatedRowsAsync(cancel);

        var company = new CompanyFiles(today);
        (InputTable Table, string Text)[] files =
        [
            (InputTables.Pairs, Paper()),
            (InputTables.Pairs, CompanyFiles.Pairs),
            (InputTables.Usage, company.Usage),
            (InputTables.OwnForecasts, company.OwnForecasts),
            (InputTables.Inspections, company.Lots),
            (InputTables.Stock, company.Stock),
            (InputTables.OpenOrders, company.OpenOrders),
            (InputTables.Lanes, CompanyFiles.Lanes),
            (InputTables.ClosedDays, company.ClosedDays),
        ];
        foreach (var (table, text) in files)
        {
            using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
            using var file = await TableFile.OpenAsync(
                bytes, $"demo-{table.CommandName}.csv", table, new() { Today = today }, cancel: cancel);
            await Importer.ImportAsync(database, file, new ImportOptions(), progress: null, cancel);
        }

        await new PairSet(database, Pairs).SetActiveAsync(true, cancel);
    }

    private static string Paper()
    {
        using var reader = new StreamReader(typeof(Samples).Assembly.GetManifestResourceStream("samples/paper.csv")!);
        return reader.ReadToEnd();
    }
}
