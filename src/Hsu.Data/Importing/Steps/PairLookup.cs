using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Deals with the rows that name no vendor, or a pair that is not stored.</summary>
internal static class PairLookup
{
    private const string SkipUnknownItems = """
        delete from pg_temp.import_file f
        where vendor is null
          and not exists (select from hsu.pairs p where (p.product, p.buyer) = (f.product, f.buyer) and active)
        """;

    private const string CountNewPairs = """
        select count(*) from (select distinct product, vendor, buyer from pg_temp.import_rows where pair_id is null) new
        """;

    private const string DropUnknown = "delete from pg_temp.import_rows where pair_id is null";

    /// <summary>Gives each row of <c>import_file</c> a vendor, or takes it out.</summary>
    public static async Task FindVendorsAsync(Staging staging)
    {
        var vendor = staging.Table.NamesPairs ? staging.Table.Keys[1] : Known.Vendor;
        if (vendor.IsRequired || (vendor.IsNeededIfGiven && staging.Gives(vendor)))
        {
            return;
        }

        await staging.Table.ChooseVendorsAsync(staging);
        if (staging.Options.SkipUnknown)
        {
            staging.Summary = staging.Summary with { Unknown = await staging.ExecuteAsync(SkipUnknownItems) };
        }

        var rows = await staging.QueryAsync<(long Line, string Product, string Buyer, string[] Vendors, long Total)>(
            SqlFile.Read("find_vendors"));
        foreach (var (line, product, buyer, vendors, _) in rows)
        {
            staging.Faults.Add(line, vendor, vendors.Length == 0
                ? ImportFindings.UnknownItem(product, buyer)
                : ImportFindings.SeveralVendors(product, buyer, vendors));
        }

        staging.Faults.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
    }

    /// <summary>The unknown pairs of <c>import_rows</c> are to be added, or else their rows are taken out.</summary>
    public static async Task SettleUnknownAsync(Staging staging)
    {
        if (!staging.Table.NamesPairs)
        {
            return;
        }

        var summary = staging.Summary;
        if (staging.Options.SkipUnknown)
        {
            staging.Summary = summary with { Unknown = summary.Unknown + await staging.ExecuteAsync(DropUnknown) };
        }
        else if (!staging.Options.AddPairs)
        {
            await RefuseUnknownAsync(staging);
        }
        else if (await staging.ScalarAsync<long>(CountNewPairs) is > 0 and long pairs)
        {
            staging.Summary = summary with { PairsAdded = pairs };
            staging.Then(SqlFile.Read("add_pairs"));
        }
    }

    private static async Task RefuseUnknownAsync(Staging staging)
    {
        var rows = await staging.QueryAsync<(long Line, string Product, string Vendor, string Buyer, long Rows,
            long Total, string? OtherProduct, string? OtherVendor, string? OtherBuyer)>(SqlFile.Read("unknown_pairs"));
        var byLine = rows.ToLookup(row => row.Line);
        foreach (var pair in byLine)
        {
            var (line, product, vendor, buyer, count, _, otherProduct, otherVendor, otherBuyer) = pair.MinBy(row =>
                Spelling.Distance(
                    row.Product + row.Vendor + row.Buyer, row.OtherProduct + row.OtherVendor + row.OtherBuyer));
            string? nearest = otherProduct is null ? null : Excerpt.Key(otherProduct, otherVendor, otherBuyer);
            staging.Faults.Add(
                new Place(line, [.. staging.Table.Keys.Take(3)]),
                ImportFindings.UnknownPair(Excerpt.Key(product, vendor, buyer), count - 1, nearest));
        }

        if (rows.Count > 0)
        {
            staging.Faults.AddUnlisted(rows[0].Total - byLine.Count);
            await staging.ExecuteAsync(DropUnknown);
        }
    }
}
