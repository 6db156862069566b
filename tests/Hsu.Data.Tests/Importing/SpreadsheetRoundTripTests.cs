using Hsu.Data.Files;
using Hsu.Data.Files.Writing;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;

namespace Hsu.Data.Tests.Importing;

public class SpreadsheetRoundTripTests : ImportFixture
{
    private const int Edited = 3;

    // The figures have more digits than the 15 that a spreadsheet keeps: 2.8 times 12 is 33.599999999999994.
    private const string Tables = """
        insert into hsu.pairs (product, vendor, buyer, active, annual_demand, unit_cost, defect_rate, quality_since)
        select product, 'Müller; Söhne ' || n, case when n < 7 then 'Depot' else 'Süd' end, n <> 5,
               2.8::float8 * 12 * n, sqrt(n) + 0.125, 1 / (700.0::float8 * n), date '2026-03-04' + n::int
        from unnest('{A,B,C,D,E,"F, 5\" long",00417,=1+1}'::text[]) with ordinality p (product, n);
        insert into hsu.inspections select pair_id, 'L7', quality_since, annual_demand, defect_rate from hsu.pairs;
        insert into hsu.stock select pair_id, quality_since, annual_demand, unit_cost from hsu.pairs;
        insert into hsu.pins select pair_id, 3, annual_demand, '2027-02-01', E'-5% "agreed",\nsee mail' from hsu.pairs;
        insert into hsu.defaults select vendor, buyer, 'USD', 'setup_cost', unit_cost, null from hsu.pairs;
        insert into hsu.usage (product, buyer, used_on, days, qty)
        select product, buyer, '2026-03-01', 31, annual_demand / 7 from hsu.pairs;
        insert into hsu.own_forecasts (product, buyer, month, qty)
        select product, buyer, '2027-02-01', annual_demand / 7 from hsu.pairs;
        insert into hsu.open_orders (pair_id, order_ref, due_on, open_qty)
        select pair_id, 'PO-1', '2027-01-02', annual_demand from hsu.pairs;
        insert into hsu.lanes (vendor, buyer, currency, weekdays, truck_cost, every_weeks)
        select vendor, buyer, 'USD', 'Mon,Thu', annual_demand, 2 from hsu.pairs;
        insert into hsu.closed_days (vendor, buyer, closed_from, closed_to)
        select vendor, buyer, quality_since, quality_since + 2 from hsu.pairs
        """;

    [Fact]
    public async Task Three_cells_that_are_changed_in_LibreOffice_are_the_only_changes_in_every_table()
    {
        await Db.ExecuteAsync(Tables);
        using var folder = new TempFolder();
        List<(InputTable Table, string Path, int Column)> files = [];
        foreach (var table in InputTables.All)
        {
            files.Add((table, await ExportAsync(table, folder.PathOf($"{table}.csv")), ColumnToEdit(table)));
            files.Add((table, await ExportAsync(table, folder.PathOf($"{table}.xlsx")), ColumnToEdit(table)));
        }

        await LibreOffice.AddOneAsync(folder, files.Select(file => (file.Path, file.Column)), Edited);

        await Assert.AllAsync(files, async saved =>
        {
            await using var bytes = File.OpenRead($"{saved.Path}.saved");
            using var file = await TableFile.OpenAsync(bytes, "file", saved.Table, new() { Today = Today });

            // The workbook comes second, so it alone is stored.
            bool isCsv = Path.GetExtension(saved.Path) == ".csv";
            var stored = await Importer.ImportIfAsync(Db.Database, file, new(), IsToBeStored, default);
            Assert.Equal(isCsv ? null : Edited, stored?.Changed);

            bool IsToBeStored(ImportPreview preview)
            {
                Assert.Equal(new ImportSummary(0, Edited, (isCsv ? 6 : 8) - Edited, 0), preview.Summary);
                Assert.Equal(
                    Enumerable.Repeat(saved.Table.Columns[saved.Column].Name, Edited),
                    preview.Changes.Select(change => change.Column));
                return !isCsv;
            }
        });
    }

    /// <summary>A quantity, or else another number, or else the last column.</summary>
    private static int ColumnToEdit(InputTable table) => table.Columns.Index()
        .MaxBy(each => (each.Item.Kind == ColumnKind.Quantity, each.Item.IsNumber, each.Item.IsNumber ? 0 : each.Index))
        .Index;

    /// <summary>A spreadsheet that opens CSV takes the zeros off 00417, so only the workbook has that buyer.</summary>
    private async Task<string> ExportAsync(InputTable table, string path)
    {
        bool isCsv = Path.GetExtension(path) == ".csv";
        var rows = TableExport.Rows(Db.Database, table, new PairFilter(Buyer: isCsv ? "Depot" : null));
        await using var file = File.Create(path);
        await (isCsv ? CsvExport.WriteAsync(rows, file, default) : XlsxExport.WriteAsync(rows, file, default));
        return path;
    }
}
