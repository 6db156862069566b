using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Receiving logs as companies keep them: with no lot_ref, their own titles, and pairs that are new.</summary>
public class LogImportTests : ImportFixture
{
    private const string Log = """
        Item,Supplier,Plant,Date,Qty,Rejects,returned_qty
        Bolt,Acme,B,2026-03-04,0.1,0,0
        Nut,Acme,B,2026-03-04,7,1,1
        Bolt,Acme,B,2026-03-04,0.1,0,0
        Bolt,Acme,B,2026-03-04,0.1,0.1,
        Bolt,Acme,B,2026-03-05,9,2,0
        """;

    private static readonly ImportOptions AddPairs = new() { AddPairs = true };

    [Fact]
    public async Task Rows_of_one_pair_and_date_add_up_and_a_second_import_changes_nothing()
    {
        await RefusedAsync(ImportAsync(InputTables.Inspections, Log), "--add-pairs");
        var preview = await PreviewAsync(InputTables.Inspections, Log, AddPairs);
        Assert.Equal(["\"Bolt\" / \"Acme\" / \"B\"", "\"Nut\" / \"Acme\" / \"B\""], preview.NewPairs);
        Assert.Equal(new ImportSummary(3, 0, 0, 0, PairsAdded: 2), preview.Summary);

        Assert.Equal(preview.Summary, await ImportAsync(InputTables.Inspections, Log, options: AddPairs));
        Assert.Equal(
            [
                "(1,2026-03-04,2026-03-04,0.3,0.1,,,)", "(1,2026-03-05,2026-03-05,9,2,,0,)",
                "(2,2026-03-04,2026-03-04,7,1,,1,)",
            ],
            await Db.QueryAsync<string>("select lot::text from hsu.inspections lot order by 1"));
        Assert.Equal(new ImportSummary(0, 0, 3, 0), await ImportAsync(InputTables.Inspections, Log));
        Assert.Empty(Warnings);

        await LotsAsync(",inspected_on,received_qty,rejected_qty\nNut,Acme,B,GR-1,2026-03-04,7,1");
        Assert.Contains("both with and without a lot_ref: 2026-03-04 in line 2", Assert.Single(Warnings));
    }

    [Fact]
    public Task A_sum_hides_no_row_that_cannot_be_true() => RefusedAsync(
        ImportAsync(
            InputTables.Inspections, $"{Log}\nBolt,Acme,B,2026-03-05,1,2,\nBolt,Acme,B,,1,0,", options: AddPairs),
        "line 7, rejected_qty: 2 is more than the 1 received",
        "line 8, inspected_on: the cell is empty");

    [Fact]
    public async Task A_log_needs_no_vendor_where_the_item_has_one_and_equal_lines_of_a_receipt_are_doubted()
    {
        const string Receipts = """
            product,buyer,lot_ref,ordered_on,inspected_on,received_qty,rejected_qty
            Bolt,B,GR-1,2026-02-20,2026-03-04,50,1
            Bolt,B,GR-1,2026-02-20,2026-03-04,50,1
            """;
        await PairsAsync(",active\nBolt,Old,B,no\nBolt,Acme,B,yes\nNut,V,B,yes\nNut,W,B,yes");
        await RefusedAsync(
            ImportAsync(
                InputTables.Inspections, $"{Receipts}\nNut,B,1,,2026-03-04,5,0\nBolt,B,2,2026-03-05,2026-03-04,5,0"),
            "line 4, vendor: \"Nut\" for \"B\" comes from", "line 5, ordered_on: the lot is ordered after");

        Assert.Equal(new ImportSummary(1, 0, 0, 1), await ImportAsync(InputTables.Inspections, Receipts));
        Assert.Matches("lot GR-1 in line 3.*pass --sum", Assert.Single(Warnings));
        await ImportAsync(InputTables.Inspections, Receipts, options: new() { Sum = true });
        Assert.Equal(
            "(2,GR-1,2026-03-04,100,2,,,2026-02-20)",
            await Db.SingleAsync<string>("select l::text from hsu.inspections l"));
    }

    [Fact]
    public async Task A_guessed_title_serves_new_lots_and_leaves_an_update_as_it_was()
    {
        await Db.AddPairAsync("Bolt", vendor: "Acme", buyer: "B");
        await LotsAsync(",Date,received_qty,rejected_qty\nBolt,Acme,B,1,2026-03-04,9,1");
        await LotsAsync(",Date,received_qty,rejected_qty\nBolt,Acme,B,1,2026-04-01,9,2");

        Assert.Contains("for new lots only", Assert.Single(Notices));
        Assert.Equal("(1,1,2026-03-04,9,2,,,)", await Db.SingleAsync<string>("select l::text from hsu.inspections l"));
    }

    [Fact]
    public async Task A_lot_that_moves_or_lies_ahead_is_a_warning_and_strict_stores_nothing()
    {
        const string Header = "product,vendor,buyer,lot_ref,inspected_on,received_qty,rejected_qty\n";
        const string Doubtful = $"{Header}Bolt,Acme,B,1,2026-12-21,9,1\nBolt,Acme,B,2,2026-12-22,9,1";
        await ImportAsync(InputTables.Inspections, $"{Header}Bolt,Acme,B,1,2025-12-21,9,1", options: AddPairs);
        var before = await VersionsAsync("inspections");

        await RefusedAsync(
            ImportAsync(InputTables.Inspections, Doubtful, new() { Strict = true }),
            "2 warnings", "after today, 2026-12-21: 2026-12-22 in line 3.", "lot 1 from 2025-12-21 to 2026-12-21");
        Assert.Equal(before, await VersionsAsync("inspections"));
        Assert.Equal(new ImportSummary(1, 1, 0, 0), await ImportAsync(InputTables.Inspections, Doubtful));
    }

    [Fact]
    public async Task Only_a_new_name_is_doubted_for_being_spelt_like_another()
    {
        await PairsAsync("\nBolt,Müller GmbH,B\nПодшипник,V,B\nВал,V,B");
        Assert.Empty(Warnings);

        await PairsAsync("\nBolt,MÜLLER-GMBH.,B\nM6 nut,V,B\nm6nut,V,B");
        Assert.Contains(
            "product \"M6 nut\" (line 3), \"m6nut\" (line 4); " +
            "vendor \"MÜLLER-GMBH.\" (line 2), \"Müller GmbH\" (stored).",
            Assert.Single(Warnings));

        await PairsAsync("\nWasher,MÜLLER-GMBH.,B");
        Assert.Empty(Warnings);

        await ImportAsync(InputTables.Inspections, Log.Replace("Nut", "washer"), options: AddPairs);
        Assert.Contains("\"washer\" (line 3), \"Washer\" (stored)", Assert.Single(Warnings));
    }
}
