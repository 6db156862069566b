using Dapper;
using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Warns of new names that likely mean a stored product, vendor or buyer.</summary>
internal static class NameDoubts
{
    private const string PairsAddedForRows = """
        create temp view import_new_pairs as
        select distinct product, vendor, buyer from pg_temp.import_rows where pair_id is null;

        create temp view import_retired as select * from pg_temp.import_new_pairs where false
        """;

    public static async Task FindAsync(Staging staging)
    {
        var table = staging.Table;
        if ((table.NamesPairs ? staging.Summary.PairsAdded : staging.Summary.Added) == 0)
        {
            return;
        }

        FindTwins(staging);
        if (table.NamesPairs)
        {
            await FindDoubledItemsAsync(staging, PairsAddedForRows);
        }
    }

    /// <summary>For rules, in which no name matches every name: an unknown title would widen them unseen.</summary>
    public static void TellIfForAll(Staging staging)
    {
        if (!staging.Gives(Known.AnyVendor) && !staging.Gives(Known.AnyBuyer))
        {
            staging.Notices.Add(ImportFindings.HoldsForAll());
        }
    }

    /// <summary>Names that differ from another only in how they are spelt.</summary>
    /// <param name="rows">A temporary table with the names and their lines.</param>
    public static void FindTwins(Staging staging, string rows = "import_file")
    {
        var twins = new NameTwins();
        foreach (var name in Names(staging, rows))
        {
            staging.Cancel.ThrowIfCancellationRequested();
            twins.Add(name);
        }

        twins.Report(Names(staging, rows), staging.Notices);
    }

    /// <summary>The names that no stored pair has, and then the stored ones of each column that has any such.</summary>
    private static IEnumerable<NameTwins.Spelt> Names(Staging staging, string rows)
    {
        var connection = staging.Transaction.Connection;
        foreach (var column in staging.Table.Keys.Where(key => key.Name is "product" or "vendor" or "buyer"))
        {
            bool hasNew = false;
            foreach (var (text, line) in connection.Query<(string, long)>(
                $"""
                select * from (select {column}, min(line) as line from pg_temp.{rows} group by 1) f
                where {column} is not null and not exists (select from hsu.pairs p where p.{column} = f.{column})
                order by line
                """,
                buffered: false))
            {
                hasNew = true;
                yield return new NameTwins.Spelt(column.Name, text, line);
            }

            foreach (string text in
                hasNew ? connection.Query<string>($"select distinct {column} from hsu.pairs", buffered: false) : [])
            {
                yield return new NameTwins.Spelt(column.Name, text, null);
            }
        }
    }

    /// <summary>New pairs that would plan a demand which a stored pair plans already.</summary>
    /// <param name="views">Creates the two views that <c>doubled_items.sql</c> reads.</param>
    public static async Task FindDoubledItemsAsync(Staging staging, string views)
    {
        await staging.ExecuteAsync(views);
        var rows = await staging.QueryAsync<(string Column, string Stored, string New, long Items, string[] Products)>(
            SqlFile.Read("doubled_items"), FileLimits.ListedDoubts);
        foreach (var (name, stored, added, items, products) in rows)
        {
            var examples = new Examples(Array.ConvertAll(products, Excerpt.Quoted), items);
            staging.Notices.Warn(name == Known.Vendor.Name
                ? ImportFindings.VendorDoublesItems(stored, added, examples, staging.Table.IsListOfPairs)
                : ImportFindings.BuyerDoublesItems(stored, added, examples));
        }
    }
}
