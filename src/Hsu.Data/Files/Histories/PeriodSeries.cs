using System.Text.RegularExpressions;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// Finds the titles of a header that are the periods of one series, among others that only look like one.
/// </summary>
internal static partial class PeriodSeries
{
    /// <summary>Whether a row has such titles, and so may be the header although it has hardly a word.</summary>
    public static bool AreIn(SourceRow row)
    {
        Heading[] cells =
            [.. row.Cells.Take(FileLimits.Columns).Select((cell, i) => new Heading(i, cell.Text, cell.Text, ""))];

        // A quantity may look like a year, or like a spreadsheet's count of days.
        var titles = cells.Where(cell => !Quantity().IsMatch(cell.Text))
            .Select(cell => PeriodTitle.Named(cell, PeriodLength.Month));
        return titles.OfType<PeriodTitle>().Skip(1).Any()
            || Numbered(cells).Any(series => series.Length >= 6 && series.Any(title => title.Number <= 1));
    }

    /// <summary>
    /// The series that are most like a history's periods. Titles with a year beat those without, and those beat plain
    /// numbers. Several are left where a file has both <c>Qty Jan</c> and <c>Value Jan</c>.
    /// </summary>
    /// <param name="mayBeAlone">Whether one title is enough, since nothing else could date the rows.</param>
    public static PeriodTitle[][] Find(Heading[] headings, PeriodLength bare, bool mayBeAlone)
    {
        PeriodTitle[] named = [.. headings.Select(each => PeriodTitle.Named(each, bare)).OfType<PeriodTitle>()];
        int fewest = mayBeAlone ? 1 : 2;
        PeriodTitle[][] numbered = [.. Numbered(headings)];
        PeriodTitle[][] dated = [.. Series(named.Where(title => title.HasYear)).Where(each => each.Length >= fewest)];

        // W1 to W52 are weeks of a year. Beside W0 or W60 they are only numbers.
        var undated = named.Where(title => !title.HasYear && !numbered.Any(series =>
            series.Any(other => other.Heading == title.Heading)
            && series.Any(other => PeriodTitle.Named(other.Heading, bare) is null)));
        PeriodTitle[][][] ranks =
        [
            [.. dated.Where(series => series.Any(title => title.Name?.Length != PeriodLength.Year))],
            [.. Series(undated).Select(Shortest).Where(series => series.Length >= Math.Max(fewest, 2))],
            mayBeAlone ? [.. numbered.Where(series => series[0].Number < DateText.FirstYear)] : [],
            mayBeAlone ? dated : [],
        ];
        return Array.Find(ranks, rank => rank.Length > 0) ?? [];
    }

    /// <summary>Quarters among months are subtotals.</summary>
    private static PeriodTitle[] Shortest(PeriodTitle[] series) =>
        [.. series.GroupBy(title => title.Name!.Value.Length).MinBy(same => same.Key)!];

    private static IEnumerable<PeriodTitle[]> Numbered(Heading[] headings) =>
        Series(headings.Select(PeriodTitle.Numbered).OfType<PeriodTitle>()).Where(PeriodTitle.CountsUp);

    private static IEnumerable<PeriodTitle[]> Series(IEnumerable<PeriodTitle> titles) =>
        titles.GroupBy(title => title.Around).Select(same => same.ToArray());

    [GeneratedRegex("^[0-9]{1,5}([.,][0-9]+)?$")]
    private static partial Regex Quantity();
}
