namespace Hsu.Data.Importing;

/// <summary>The stored rows that a file lacks, although it names their buyer.</summary>
internal static class LeftOut
{
    private const string Buyers = """
        create temp table import_buyers on commit drop as
        select buyer from pg_temp.import_file union select @constant where @constant <> ''
        """;

    /// <summary>
    /// Comes before any row is taken out of the file: such a row, and an empty file, still name a buyer.
    /// </summary>
    public static Task NoteBuyersAsync(Staging staging)
    {
        object? constant = Array.Find(staging.File.Shape.Fields, each => each.Column.Name == "buyer")?.Constant;
        return staging.Table.CanBeComplete
            ? staging.ExecuteAsync(Buyers, new { constant = $"{constant}" })
            : Task.CompletedTask;
    }

    /// <summary>Puts them into <c>import_left_out</c> and counts them. It warns where they are many.</summary>
    public static async Task<long> FindAsync(Staging staging)
    {
        var (lacking, stored) = (await staging.QueryAsync<(long, long)>($"""
            create temp table import_left_out on commit drop as select t.* {Lacking(staging.Table)};
            select (select count(*) from pg_temp.import_left_out), count(*) {OfBuyers(staging.Table)}
            """))[0];
        if (lacking >= FeedDoubts.FewestRows && lacking > staging.Table.UsualTurnover * stored)
        {
            staging.Notices.Warn(ImportFindings.ManyLeftOut(await ExamplesAsync(staging), stored));
        }

        return lacking;
    }

    /// <summary>Names them, for a table whose files are snapshots and that says what such a file leaves out.</summary>
    public static Task<Examples> ExamplesAsync(Staging staging) =>
        staging.ExamplesAsync($"select {ImportSql.Names(staging.Table.Keys, "")} {Lacking(staging.Table)}");

    // A null buyer, as in a default for all of them, is a buyer of its own here.
    private static string OfBuyers(InputTable table) => $"""
        from hsu.{table} t {(table.NamesPairs ? "join hsu.pairs using (pair_id)" : "")}
        where {table.InUse} and array[buyer] in (select array[buyer] from pg_temp.import_buyers)
        """;

    private static string Lacking(InputTable table) =>
        $"{OfBuyers(table)} and not exists (select from pg_temp.import_rows f where {table.SameKey("t", "f")})";
}
