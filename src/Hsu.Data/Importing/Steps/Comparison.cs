using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>The usual way to set a file beside its table: a row adds or updates the stored row with its key.</summary>
internal static class Comparison
{
    private const string Conflicts = """
        select line, first_line, count(*) over () from pg_temp.import_rows where contradicts order by line limit @limit
        """;

    private const string Count = """
        select count(*) filter (where line = first_line and is_new),
               count(*) filter (where line = first_line and is_changed),
               count(*) filter (where line = first_line and not is_new and not is_changed),
               count(*) filter (where line <> first_line)
        from pg_temp.import_rows
        """;

    public static async Task RunAsync(Staging staging)
    {
        var table = staging.Table;
        await LeftOut.NoteBuyersAsync(staging);
        await PairLookup.FindVendorsAsync(staging);
        await table.BeforeComparingAsync(staging);
        await staging.ExecuteAsync(staging.Sql.Compare);
        await FindConflictsAsync(staging);
        await PairLookup.SettleUnknownAsync(staging);
        await table.AfterComparingAsync(staging);
        if (staging.Options.Complete)
        {
            await table.CompleteAsync(staging);
        }

        var (added, changed, unchanged, repeated) = (await staging.QueryAsync<(long, long, long, long)>(Count))[0];
        staging.Summary =
            staging.Summary with { Added = added, Changed = changed, Unchanged = unchanged, Repeated = repeated };
        if (changed > 0)
        {
            staging.Then(staging.Sql.Update);
        }

        if (added > 0)
        {
            staging.Then(staging.Sql.Insert, ifKeyIsTaken: staging.Sql.InsertOrUpdate);
        }

        await NameDoubts.FindAsync(staging);
        await FeedDoubts.FindAsync(staging);
        await table.DoubtAsync(staging);
    }

    private static async Task FindConflictsAsync(Staging staging)
    {
        var rows = await staging.QueryAsync<(long Line, long FirstLine, long Total)>(Conflicts);
        RepeatedKeys.AddConflicts(
            staging.File, rows.ConvertAll(row => (row.Line, row.FirstLine)), staging.Faults, staging.Cancel);
        staging.Faults.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
    }
}
