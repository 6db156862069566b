using Dapper;
using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>Warns of new names that likely mean a stored product, vendor or buyer.</summary>
internal static class NameDoubts
{
    public static async Task FindAsync(Staging staging)
    {
        var table = staging.Table;
        if ((table.NamesPairs ? staging.Summary.PairsAdded : staging.Summary.Added) == 0)
        {
            return;
        }

        FindTwins(staging);
        if (table.NamesPairs || table.IsListOfPairs)
        {
            await FindDoubledItemsAsync(staging);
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

    private static async Task FindDoubledItemsAsync(Staging staging)
    {
        string newPairs = staging.Table.IsListOfPairs
            ? "select product, vendor, buyer from pg_temp.import_rows where is_new and active and demand_share is null"
            : "select distinct product, vendor, buyer from pg_temp.import_rows where pair_id is null";
        string retired = staging.Table.IsListOfPairs
            ? "select product, vendor, buyer from pg_temp.import_rows where not active" +
                (staging.Options.Complete ? " union select product, vendor, buyer from pg_temp.import_left_out" : "")
            : "select product, vendor, buyer from hsu.pairs where false";
        var rows = await staging.QueryAsync<(string Column, string Stored, string New, long Items, string[] Products)>(
            $"with new_pairs as ({newPairs}), retired as ({retired}) {SqlFile.Read("doubled_items")}",
            FileLimits.ListedDoubts);
        foreach (var (name, stored, added, items, products) in rows)
        {
            var examples = new Examples(Array.ConvertAll(products, Excerpt.Quoted), items);
            staging.Notices.Warn(name == Known.Vendor.Name
                ? ImportFindings.VendorDoublesItems(stored, added, examples, staging.Table.IsListOfPairs)
                : ImportFindings.BuyerDoublesItems(stored, added, examples));
        }
    }
}
