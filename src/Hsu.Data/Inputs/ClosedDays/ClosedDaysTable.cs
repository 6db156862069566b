using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.closed_days</c>: holidays and shutdowns, on which nothing arrives.</summary>
internal sealed class ClosedDaysTable() : InputTable("closed_days", Known.AnyVendor, Known.AnyBuyer, From, To)
{
    public static readonly Column From =
        new("closed_from", "First closed day", ColumnKind.Date) { IsKey = true, IsRequired = true };

    public static readonly Column To =
        new("closed_to", "Last closed day", ColumnKind.Date) { RefusesSlips = true, GoesWith = From };

    /// <summary>A works holiday takes a few weeks. A longer closure is more likely a wrong month or year.</summary>
    private const int LongestUsualDays = 62;

    private const string UnknownNames = """
        select line, concat_ws(' / ', left(vendor, 25), left(buyer, 25)) from pg_temp.import_rows f
        where is_new and exists (select from hsu.pairs)
          and (vendor is not null and vendor not in (select distinct vendor from hsu.pairs)
               or buyer is not null and buyer not in (select distinct buyer from hsu.pairs))
        """;

    public override string Content => "a calendar of closed days";

    public override string Purpose => "Holidays and shutdowns of a vendor, a buyer or all, on which nothing arrives.";

    /// <summary>A row with no last day is one day, and a file may be a plain list of holidays.</summary>
    internal override IReadOnlyList<Column> Implied => Columns;

    internal override bool MayBeKeysAlone => true;

    internal override string Merge => "closed_to = greatest(t.closed_to, f.closed_to)";

    internal override void CheckRow(RowValues row)
    {
        var (first, last) = ((DateOnly)row[From]!, (DateOnly)(row[To] ??= row[From])!);
        if (last < first)
        {
            row.Refuse(To, ClosureFindings.EndsBeforeItStarts(first));
        }
        else if (last.DayNumber - first.DayNumber >= LongestUsualDays)
        {
            row.Doubt(ClosureFindings.LongClosure, $"{first:O} to {last:O}");
        }
    }

    internal override Task DoubtAsync(Staging staging)
    {
        NameDoubts.TellIfForAll(staging);
        return staging.WarnAsync(UnknownNames, ClosureFindings.MatchesNoPair);
    }
}
