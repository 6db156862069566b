using Hsu.Data.Files;
using Hsu.Data.Files.Writing;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Planning;

namespace Hsu.Data.Tests.Importing;

public class ExportTests : ImportFixture
{
    private const string Tables = """
        insert into hsu.pairs (product, vendor, buyer, active, currency, setup_cost, defect_rate, quality_since) values
            ('00417', '=1+1', 'Müller; "Söhne"', false, 'EUR', 1.125, null, '2026-03-04'),
            ('''=2', 'NA', '@b', true, 'JPY', -3, 1, null),
            ('Total', '1.500', '03/04/2026', true, 'USD', null, null, null);
        insert into hsu.inspections select pair_id, '007', '2026-03-04', 1.125, 1, null, 0 from hsu.pairs;
        insert into hsu.stock select pair_id, '2026-01-02', -1.125, 0 from hsu.pairs;
        insert into hsu.pins select pair_id, 3, null, '9999-12-31', E'-5% "agreed",\nsee mail' from hsu.pairs;
        insert into hsu.defaults values
            (null, null, null, 'production_rate', 1.125, 'annual_demand'), ('NA', null, 'EUR', 'setup_cost', 0, null),
            (null, '@b', null, 'fill_rate', 1, null);
        insert into hsu.usage select product, buyer, '2026-12-01', 29 + pair_id::integer % 3, 1.125 from hsu.pairs;
        insert into hsu.own_forecasts select product, buyer, '2027-01-01', 1.125 from hsu.pairs;
        insert into hsu.open_orders select pair_id, '007', '2027-03-04', 1.125 from hsu.pairs;
        insert into hsu.lanes values
            (null, null, null, 'Thu,Mon', null, 52, null), ('NA', null, 'JPY', 'Sun', 1.125, null, 0),
            (null, '@b', null, default, null, null, null);
        insert into hsu.closed_days values
            (null, null, '2026-12-25', '2026-12-25'), ('NA', null, '2026-12-25', '2027-01-03'),
            (null, '@b', '2027-03-04', '2027-04-03')
        """;

    [Fact]
    public async Task Every_table_comes_back_unchanged_from_CSV_and_from_a_workbook()
    {
        await Db.ExecuteAsync(Tables);
        await Assert.AllAsync(InputTables.All, RoundTripAsync);

        var numbers = InputColumn.All.Select(column =>
            $"{column} = {(column.Kind == InputKind.Count ? "7" : $"sqrt(pair_id + {column.Index}) / 3")}");
        await Db.ExecuteAsync($"update hsu.pairs set {string.Join(", ", numbers)}");
        await RoundTripAsync(InputTables.Pairs);
    }

    [Fact]
    public async Task An_export_is_filtered_and_warns_of_what_an_import_would_not_give_back()
    {
        await Db.ExecuteAsync("""
            insert into hsu.pairs (product, vendor, buyer, setup_cost)
            values ('A ', 'V', 'B', 'NaN'), ('C', 'W', 'B', 1)
            """);
        List<string> warnings = [];

        var rows = TableExport.Rows(Db.Database, InputTables.Pairs, new PairFilter(Vendor: "V"), warnings.Add);

        Assert.Equal("A ", Assert.Single(await rows.Values.ToListAsync())[0]);
        Assert.Contains("product \"A \" in line 2, setup_cost NaN in line 2", Assert.Single(warnings));
    }

    private async Task RoundTripAsync(InputTable layout)
    {
        foreach (bool asXlsx in new[] { false, true })
        {
            var rows = TableExport.Rows(Db.Database, layout, PairFilter.All, Assert.Fail);
            using var bytes = new MemoryStream();
            await (asXlsx ? XlsxExport.WriteAsync(rows, bytes, default) : CsvExport.WriteAsync(rows, bytes, default));

            bytes.Position = 0;
            using var file = await TableFile.OpenAsync(bytes, "file", layout, new() { Strict = true, Today = Today });
            Assert.Equal(
                new ImportSummary(0, 0, 3, 0), await Importer.ImportAsync(Db.Database, file, new(), null, default));
        }
    }
}
