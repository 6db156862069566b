using Hsu.Data.Files.Histories;
using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary>
/// Sets a history beside the stored usage. Its rows do not just update those with the same key: they replace whatever
/// is stored for the days that the file covers, whether that is by day, by week or by month.
/// </summary>
internal static class UsageComparison
{
    // A file has millions of rows but few periods, so most questions about its dates are put to this table.
    private const string ListPeriods = """
        create temp table import_periods on commit drop as
        select buyer, used_on, days::integer from pg_temp.import_file group by buyer, used_on, days;

        select coalesce(max(days) = 1, false), coalesce(bool_or(used_on < earlier_end), false)
        from (select *, lag(used_on + days) over (order by used_on, days) as earlier_end
              from (select distinct used_on, days from pg_temp.import_periods) periods) periods
        """;

    private const string Count = """
        select count(*) filter (where is_new), count(*) filter (where is_changed), count(*),
               coalesce(sum(parts) filter (where parts > 1), 0)::bigint, count(*) filter (where parts > 1),
               count(*) filter (where are_equal), min(line) filter (where abs(qty) > 1e15)
        from pg_temp.import_rows
        """;

    private const string Gone = """
        select product, buyer, used_on, days, qty from pg_temp.import_overlapped t
        where not exists (
            select from pg_temp.import_rows f
            where (f.product, f.buyer, f.used_on) = (t.product, t.buyer, t.used_on) and not f.is_new)
        """;

    private const string DaysGone = """
        select array[product, buyer, to_char(used_on, 'YYYY-MM-DD')] from pg_temp.import_removed
        where days = 1 and qty <> 0
        """;

    private const string CellsEmptied = """
        select distinct array[product, buyer, to_char(used_on, 'YYYY-MM-DD')]
        from pg_temp.import_removed t join pg_temp.import_file f using (product, buyer, used_on)
        where f.qty is null and t.qty <> 0
        """;

    private const string Insert = """
        insert into hsu.usage (product, buyer, used_on, days, qty)
        select product, buyer, used_on, days, qty from pg_temp.import_rows where is_new
        """;

    /// <summary>
    /// A ledger that is exported again may have lost a few movements. More than this share is doubted.
    /// </summary>
    private const double UsualLoss = 0.2;

    public static async Task RunAsync(Staging staging)
    {
        // Enough to add up a million rows without the disk, and given back when the import ends.
        await staging.ExecuteAsync("set local work_mem = '64MB'");
        await HistoryItems.DescribeAsync(staging, "used_on", "used_on + days::integer - 1");
        var (isByDay, mayOverlap) = (await staging.QueryAsync<(bool, bool)>(ListPeriods))[0];
        if (mayOverlap)
        {
            await RefuseOverlapsAsync(staging);
        }

        bool isLedger = isByDay && !staging.Gives(HistoryLayout.Days);
        await staging.ExecuteAsync(SqlFile.Read(isLedger ? "days_of_ledger" : "days_of_periods"));
        long split = await staging.ScalarAsync<long>(SqlFile.Read("overlapped_usage"));
        await staging.ExecuteAsync(SqlFile.Read("usage_rows"));
        await staging.RemoveAsync(Gone);
        long rows = await CountAsync(staging);
        if (staging.Summary.Changed > 0)
        {
            staging.Then(staging.Sql.Update);
        }

        staging.Then(Insert);
        if (split > 0)
        {
            staging.Notices.Add(UsageFindings.PeriodsSplit(split));
        }

        if (isLedger && await staging.ExamplesAsync(DaysGone) is var gone && gone.Count > UsualLoss * rows)
        {
            staging.Notices.Warn(UsageFindings.DaysReplaced(gone));
        }
        else if (!isLedger && staging.Summary.Removed > 0)
        {
            await FeedDoubts.FindEmptiedAsync(staging, UsageTable.Qty, CellsEmptied, staging.Summary.Changed);
        }

        await FeedDoubts.FindAsync(staging);
    }

    /// <returns>The rows that the file comes to.</returns>
    private static async Task<long> CountAsync(Staging staging)
    {
        var (added, changed, rows, parts, sums, equalSums, tooLarge) =
            (await staging.QueryAsync<(long, long, long, long, long, long, long?)>(Count))[0];
        staging.Summary = staging.Summary with { Added = added, Changed = changed, Unchanged = rows - added - changed };
        if (tooLarge is { } line)
        {
            staging.Faults.Add(line, UsageTable.Qty, UsageFindings.SumTooLarge());
        }

        if (sums > 0)
        {
            staging.Notices.Add(UsageFindings.RowsAddedUp(parts, sums));
        }

        // Two customers may take the same amount in a month. When most do, the file repeats its rows.
        if (equalSums > 0 && 2 * equalSums > sums)
        {
            await staging.WarnAsync(
                "select line, product from pg_temp.import_rows where are_equal", UsageFindings.PeriodsRepeated);
        }

        return rows;
    }

    private static async Task RefuseOverlapsAsync(Staging staging)
    {
        var rows = await staging.QueryAsync<(long Line, string Period, long OtherLine, string Other, long Total)>(
            SqlFile.Read("overlaps_in_file"));
        rows.ForEach(row => staging.Faults.Add(
            row.Line, UsageTable.UsedOn, UsageFindings.PeriodsOverlap(row.Period, row.Other, row.OtherLine)));
        staging.Faults.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
    }
}
