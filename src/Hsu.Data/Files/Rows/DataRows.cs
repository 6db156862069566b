using System.Text.RegularExpressions;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>The rows below the header to be read: not totals, not the header again, and not those left out.</summary>
internal sealed partial class DataRows(
    IRowSource source, Header header, RowFilter filter, bool skipIncomplete, Notices notices)
{
    private readonly Field[] fields = Array.FindAll(header.Fields, field => field.IsInFile);
    private readonly int titled = Array.FindLastIndex(source.Header.Cells, cell => !cell.IsEmpty) + 1;
    private readonly Needs needs = new(header.Layout, Array.FindAll(header.Fields, field => !field.EmptyIsZero));
    private readonly bool mayHaveTotals = !header.Fields.Any(field => field.Column.Kind == ColumnKind.Input);
    private readonly int[] keys =
        [.. header.Fields.Where(key => key.IsInFile && key.Column.IsKey).Select(key => key.Index).Distinct()];

    /// <summary>The rows that were left out as incomplete. It is known once all have been read.</summary>
    public long Incomplete { get; private set; }

    public IEnumerable<SourceRow> Rows(CancellationToken cancel)
    {
        (long count, long firstLine) totals = default;
        (long taken, long unmatched, Tally incomplete) = (0, 0, new());
        using var rows = source.Rows().SkipWhile(row => row.Line <= header.LastLine).GetEnumerator();
        for (bool isFirst = true, more = rows.MoveNext(); more; isFirst = false)
        {
            cancel.ThrowIfCancellationRequested();
            var row = rows.Current;
            more = rows.MoveNext();
            if (row.Flaw is null && mayHaveTotals && IsTotal(row, isFoot: !more && !isFirst))
            {
                totals = (totals.count + 1, totals.count == 0 ? row.Line : totals.firstLine);
            }
            else if (row.Flaw is null && IsHeader(row))
            {
                continue;
            }
            else if (!filter.Matches(row) && IsSound(row))
            {
                unmatched++;
            }
            else if (skipIncomplete && IsSound(row) && needs.Unmet(row) is { } empty)
            {
                incomplete.Add(row.Line, Phrase.Of($"no {empty.Column}"));
                if (empty.Column.EmptyMayMeanNone)
                {
                    notices.Warn(RowFindings.CleanLotsLeftOut(empty.Column), firstOnly: true);
                }
            }
            else
            {
                taken++;
                yield return row;
            }
        }

        Incomplete = incomplete.Count;
        Tell(totals, taken, unmatched, incomplete);
    }

    [GeneratedRegex(
        @"\b((sub)?total(s|e|es)?|totaal|sum|(gesamt|zwischen)?summe|gesamt|(gesamt)?ergebnis|somme)\b|合計|合计|" +
        @"^\([0-9]+ rows?( affected)?\)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TotalLabel();

    [GeneratedRegex(@"^(-*|all|(grand )?totals?:?)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoName();

    private void Tell((long Count, long FirstLine) totals, long taken, long unmatched, Tally incomplete)
    {
        if (totals.Count > 0)
        {
            notices.Add(RowFindings.TotalsSkipped(totals.FirstLine, totals.Count));
        }

        if (unmatched > 0)
        {
            notices.Add(RowFindings.FilteredOut(unmatched));
        }

        if (incomplete.Count > 0)
        {
            notices.Add(RowFindings.IncompleteLeftOut(incomplete));
        }

        if (taken == 0 && unmatched + incomplete.Count > 0)
        {
            notices.Warn(RowFindings.AllLeftOut());
        }
        else if (taken == 0)
        {
            notices.Add(RowFindings.NoRows());
        }
    }

    /// <summary>A row whose cells may have shifted is never left out by what they hold. It becomes a fault.</summary>
    private bool IsSound(SourceRow row) => row.Flaw is null && (!source.IsDelimited
        || (row.Cells.Length >= titled && row.Cells.Skip(source.Header.Cells.Length).All(cell => cell.IsEmpty)));

    /// <summary>
    /// A product or a vendor may be called Total. Its row has the other keys too, which a totals row lacks. Where the
    /// file has one key alone, the label must be all of it.
    /// </summary>
    private bool IsTotal(SourceRow row, bool isFoot)
    {
        int filled = 0;
        foreach (int key in keys)
        {
            filled += row[key].IsEmpty ? 0 : 1;
        }

        return (filled <= 1 || isFoot) && IsTotal(row, isFoot, filled);
    }

    /// <summary>Apart from its caller, whose every call would otherwise allocate for these lambdas.</summary>
    private bool IsTotal(SourceRow row, bool isFoot, int filled)
    {
        if (keys.Length < 2 && filled == keys.Length)
        {
            string text = row[keys.FirstOrDefault()].Text.TrimEnd(':');
            return TotalLabel().Match(text) is { Success: true } label
                && (label.Length == text.Length || NoName().IsMatch(text));
        }

        bool mayBeTotal = filled <= 1 || (isFoot && keys.All(key => NoName().IsMatch(row[key].Text)));
        bool isUnlabelled = filled == 0 && isFoot && !header.Layout.MayHaveNoKey;
        return isUnlabelled || (mayBeTotal && row.Cells.Any(cell => TotalLabel().IsMatch(cell.Text)));
    }

    /// <summary>Reports repeat their header on each page, and so do files that were joined.</summary>
    private bool IsHeader(SourceRow row)
    {
        foreach (var field in fields)
        {
            if (!row[field.Index].Text.Equals(source.Header[field.Index].Text, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }
}
