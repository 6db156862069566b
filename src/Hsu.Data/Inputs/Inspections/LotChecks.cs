using Hsu.Data.Files;
using Hsu.Data.Importing;
using static Hsu.Data.Inputs.InspectionsTable;

namespace Hsu.Data.Inputs;

/// <summary>Checks lots in the database, since a file may give only some of a stored lot's values.</summary>
internal static class LotChecks
{
    private const string Moved = """
        select f.line, format('lot %s from %s to %s', left(f.lot_ref, 20), to_char(t.inspected_on, 'YYYY-MM-DD'),
                              to_char(f.inspected_on, 'YYYY-MM-DD'))
        from pg_temp.import_rows f join hsu.inspections t using (pair_id, lot_ref)
        where f.is_changed and f.inspected_on <> t.inspected_on
        """;

    // The lots that were summed for want of a lot_ref are named by their date.
    private const string StoredBothWays = """
        select f.line, to_char(f.inspected_on, 'YYYY-MM-DD') from pg_temp.import_rows f
        where f.is_new and exists (
            select from hsu.inspections t
            where t.pair_id = f.pair_id and t.inspected_on = f.inspected_on
              and to_char(t.inspected_on, 'YYYY-MM-DD') in (t.lot_ref, f.lot_ref))
        """;

    private const string LostZeros = """
        select f.line, format('%s beside %s', left(f.lot_ref, 25), left(t.lot_ref, 25))
        from pg_temp.import_rows f join hsu.inspections t using (pair_id, inspected_on)
        where f.is_new and t.lot_ref like '0%' and ltrim(t.lot_ref, '0') = f.lot_ref
        """;

    private const string EqualLines = """
        select line, format('lot %s', left(lot_ref, 25)) from pg_temp.import_rows
        where line <> first_line and not contradicts
        """;

    /// <summary>Adds a fault for each lot that the table's constraints would refuse. False where none would.</summary>
    /// <param name="lots">The temporary table that holds them.</param>
    public static async Task<bool> FindImpossibleAsync(Staging staging, string lots)
    {
        var rows = await staging.QueryAsync<(long Line, string Column, double? Value, double Most, long Total)>(
            $"with lots as (table pg_temp.{lots}) {SqlFile.Read("impossible_lots")}");
        foreach (var (line, name, value, most, _) in rows)
        {
            var column = staging.Table.Find(name)!;
            bool isGiven = staging.Gives(column);
            var fault = value switch
            {
                _ when column == OrderedOn => LotFindings.OrderedAfterInspection(),
                null when isGiven && column == Rejected => LotFindings.RejectsEmpty(),
                null => isGiven ? LotFindings.CellEmpty() : LotFindings.NewLotLacksColumn(),
                _ => OutOfRange(column, value.Value, most).About((isGiven ? "" : "the stored ") + Excerpt.Value(value)),
            };
            staging.Faults.Add(line, column, fault);
        }

        staging.Faults.AddUnlisted(rows.FirstOrDefault().Total - rows.Count);
        return rows.Count > 0;
    }

    public static async Task DoubtAsync(Staging staging)
    {
        if (staging.Summary.Changed > 0)
        {
            await staging.WarnAsync(Moved, LotFindings.LotMoved);
        }

        if (staging.Summary.Added > 0)
        {
            await staging.WarnAsync(StoredBothWays, LotFindings.StoredBothWays);
            await staging.WarnAsync(LostZeros, LotFindings.LostLeadingZeros);
        }

        if (staging.Summary.Repeated > 0)
        {
            await staging.WarnAsync(EqualLines, LotFindings.EqualLines);
        }
    }

    private static Finding OutOfRange(Column column, double value, double most) =>
        column == Received && value <= 0 ? LotFindings.NothingReceived()
        : value < 0 ? LotFindings.NegativeUnits()
        : column == Received || value < 1e-9 ? LotFindings.OutOfScale()
        : column == Rejected ? LotFindings.MoreThan(most, "received")
        : column == FalseRejects ? LotFindings.MoreThan(most, "rejected")
        : LotFindings.MoreThan(most, "accepted (received less rejected)");
}
