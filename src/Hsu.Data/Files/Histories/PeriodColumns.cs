using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// Works out which days each title of a series stands for. What it cannot know, it asks for in a fault.
/// </summary>
internal sealed class PeriodColumns(
    IRowSource source, ReadOptions options, HistoryHints hints, FaultList faults, Notices notices)
{
    private readonly long line = source.Header.Line;

    /// <returns>Nothing where there is a fault.</returns>
    public PeriodColumn[] Of(PeriodTitle[] series, Column when)
    {
        long faultsBefore = faults.Count;
        PeriodColumn[] columns = series[0] switch
        {
            { HasYear: true } => Dated(series, when),
            _ when hints.LowestPeriod is not null => Counted(series, hints.LowestPeriod),
            { Name: not null } => Undated(series, [.. series.Select(title => title.Name!.Value)]),
            _ when hints.Year is not null && series.All(title => title.Number is >= 1 and <= 12) =>
                Undated(series, [.. series.Select(title => new PeriodName(PeriodLength.Month, title.Number, null))]),
            _ => Refuse(HistoryLayout.FirstPeriod, HistoryFindings.ColumnsAreNumbered(series)),
        };
        return faults.Count > faultsBefore ? [] : WithoutSubtotals(columns);
    }

    private PeriodColumn[] Dated(PeriodTitle[] series, Column when)
    {
        var evidence = new DateEvidence();
        PeriodTitle[] dated = Array.FindAll(series, title => title.Date is not null);
        Array.ForEach(dated, title => evidence.Add(line, title.Heading.As(when), title.Date!));
        var reader = new CellReader(
            DecimalMark.Point, options.DateOrder ?? evidence.Decide(faults), source.SerialShift);
        DateOnly? DateOf(PeriodTitle title) =>
            reader.Date(source.Header[title.Heading.Index] with { Text = title.Date! });

        // A spreadsheet turns some titles into dates and leaves others, so the names say what those dates stand for.
        bool hasMonths = series.Any(title => title.Name?.Length == PeriodLength.Month);
        string words = hasMonths || dated is [] ? "month" : dated[0].Heading.Text.Replace(dated[0].Date!, "");
        var rhythm = DateRhythm.Of([.. dated.Select(DateOf).OfType<DateOnly>().Distinct()], words, hints.Length);
        return Array.ConvertAll(series, title => Checked(
            title,
            title.Name is { Year: { } year } name ? name.In(year)
            : DateOf(title) is { } date ? rhythm.PeriodOf(date)
            : null));
    }

    /// <summary>Counts from the lowest number, or from the left where the titles are no numbers.</summary>
    private PeriodColumn[] Counted(PeriodTitle[] series, string lowest)
    {
        var name = PeriodName.Parse(lowest, hints.Bare);
        var length = name?.Length ?? hints.Length ?? series[0].Name?.Length ?? PeriodLength.Day;
        var start = name is { Year: { } year } ? name.Value.In(year)
            : DateText.Read(lowest, options.DateOrder ?? DateOrder.Ymd) is { } date ? DateSpan.Of(length, date)
            : null;
        if (start is null)
        {
            return Refuse(
                hints.CountsBack ? HistoryLayout.LatestPeriod : HistoryLayout.FirstPeriod,
                HistoryFindings.NoPeriod().About(Excerpt.Quoted(lowest)));
        }

        // Week 51, 52, 1 and 2 follow each other as they stand.
        var numbered = series.Select(title => PeriodTitle.Numbered(title.Heading)).OfType<PeriodTitle>().ToList();
        var inOrder = numbered.Count == series.Length && PeriodTitle.CountsUp(numbered) && !GoesRound(numbered)
            ? numbered.OrderBy(title => title.Number).ToArray()
            : series;
        return [.. inOrder.Select((title, i) => Checked(title, start.Value.Later(length, hints.CountsBack ? -i : i)))];

        static bool GoesRound(List<PeriodTitle> titles) => titles[^1].Number == titles[0].Number - 1;
    }

    private PeriodColumn[] Undated(PeriodTitle[] series, PeriodName[] names)
    {
        if (hints.Year is null)
        {
            return YearsAbove(series) is { } years
                ? [.. series.Select((title, i) => Checked(title, names[i].In(years[i])))]
                : Refuse(HistoryLayout.Year, HistoryFindings.TitlesLackYear(series));
        }

        int[] later = YearsLater(names);
        return hints.Year.IsInFile
            ? [.. series.Select((title, i) => new PeriodColumn(title.Heading.Index, null, names[i], later[i]))]
            : [.. series.Select((title, i) => Checked(title, names[i].In(hints.StatedYear + later[i])))];
    }

    /// <summary>
    /// The year is that of the leftmost column. Columns in the calendar's order run on into the next year, and those in
    /// the reverse order back into the last. In any other order they are all of one year.
    /// </summary>
    private static int[] YearsLater(PeriodName[] names)
    {
        int most = Math.Min(52, PeriodName.MostInYear(names[0].Length));
        bool Follows(PeriodName a, PeriodName b) => b.Number == a.Number + 1 || (b.Number == 1 && a.Number >= most);

        var steps = names.Zip(names.Skip(1)).ToList();
        int direction = steps.TrueForAll(step => Follows(step.First, step.Second)) ? 1
            : steps.TrueForAll(step => Follows(step.Second, step.First)) ? -1
            : 0;
        return
        [
            .. names.Select((_, i) => direction * steps.Take(i)
                .Count(step => Math.Sign(step.Second.Number - step.First.Number) == -direction)),
        ];
    }

    /// <summary>A pivot table has a row of years above its months, each over the first month of that year.</summary>
    private int[]? YearsAbove(PeriodTitle[] series)
    {
        var above = source.Rows().TakeWhile(row => row.Line < line).LastOrDefault();
        int? year = null;
        int?[] years = Array.ConvertAll(series, title => year =
            above?[title.Heading.Index].Text is { Length: >= 4 } text ? PeriodName.ParseYear(text) ?? year : year);
        return years[0] is null ? null : [.. years.OfType<int>()];
    }

    /// <summary>Leaves out a period that holds shorter ones, refuses one that stands twice, and doubts a gap.</summary>
    private PeriodColumn[] WithoutSubtotals(PeriodColumn[] columns)
    {
        if (columns is [] or [{ Period: null }, ..])
        {
            return columns;
        }

        List<PeriodColumn> kept = [];
        foreach (var column in columns.OrderBy(each => each.Period!.Value.Days))
        {
            var period = column.Period!.Value;
            if (kept.Find(other => other.Period!.Value.Overlaps(period)) is not { } first)
            {
                kept.Add(column);
            }
            else if (first.Period!.Value.Days == period.Days)
            {
                return Refuse(null, HistoryFindings.PeriodTwice(TitleOf(first), TitleOf(column), column.Index));
            }
        }

        kept.Sort((a, b) => a.Period!.Value.First.CompareTo(b.Period!.Value.First));
        if (kept.Zip(kept.Skip(1)).FirstOrDefault(each => IsGap(each.First, each.Second)) is ({ } before, { } after))
        {
            notices.Warn(HistoryFindings.PeriodsSkipped(TitleOf(before), TitleOf(after), after.Period!.Value.First));
        }

        return [.. kept];
    }

    /// <summary>Days may skip a weekend or a shutdown. Longer periods follow each other.</summary>
    private static bool IsGap(PeriodColumn before, PeriodColumn after) => before.Period!.Value is { Days: > 1 } period
        && after.Period!.Value.First.DayNumber - period.Last.DayNumber > 8;

    private string TitleOf(PeriodColumn column) => source.Header[column.Index].Text;

    private PeriodColumn Checked(PeriodTitle title, DateSpan? period)
    {
        if (period is not { First.Year: >= DateText.FirstYear and <= DateText.LastYear })
        {
            faults.Add(line, HistoryFindings.NoPeriod().About($"the title {Excerpt.Quoted(title.Heading.Text)}"));
        }

        return new PeriodColumn(title.Heading.Index, period);
    }

    private PeriodColumn[] Refuse(Column? column, Finding fault)
    {
        faults.Add(new Place(line, column is null ? [] : [column]), fault);
        return [];
    }
}
