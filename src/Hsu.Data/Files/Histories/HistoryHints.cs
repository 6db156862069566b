using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Histories;

/// <summary>What the user, or a column beside the period's own, says about a history's periods.</summary>
internal sealed record HistoryHints
{
    /// <summary>A column of years, or the year of every row.</summary>
    public Field? Year { get; private init; }

    /// <summary>The <see cref="Year"/> of every row, where it is no column.</summary>
    public int StatedYear { get; private init; }

    /// <summary>What a date stands for.</summary>
    public PeriodLength? Length { get; private init; }

    /// <summary>What a number with no word counts, as the 3 of 2026-03 does.</summary>
    public PeriodLength Bare => Length is PeriodLength.Week or PeriodLength.Quarter ? Length.Value : PeriodLength.Month;

    /// <summary>The period of the lowest of the numbered columns, as it was typed.</summary>
    public string? LowestPeriod { get; private init; }

    /// <summary>Whether a higher number is an earlier period, as in <c>M-1</c> and <c>M-2</c>.</summary>
    public bool CountsBack { get; private init; }

    /// <exception cref="RefusalException">A value that the user gave is malformed.</exception>
    public static HistoryHints From(IReadOnlyList<Field> fields)
    {
        string? Stated(Column column) =>
            (string?)fields.FirstOrDefault(field => field.Column == column && !field.IsInFile)?.Constant;

        return new HistoryHints
        {
            Year = fields.FirstOrDefault(field => field.Column == HistoryLayout.Year),
            StatedYear = Stated(HistoryLayout.Year) is { } year
                ? PeriodName.ParseYear(year) ?? throw new RefusalException(HistoryFindings.NoYear().About(Shown(year)))
                : 0,
            Length = Stated(HistoryLayout.Length) is { } word ? LengthOf(word) : null,
            LowestPeriod = (Stated(HistoryLayout.FirstPeriod), Stated(HistoryLayout.LatestPeriod)) switch
            {
                (not null, not null) => throw new RefusalException(HistoryFindings.CountsBothWays()),
                var (first, latest) => first ?? latest,
            },
            CountsBack = Stated(HistoryLayout.LatestPeriod) is not null,
        };
    }

    /// <summary>The hints for a column that is known to hold weeks.</summary>
    public HistoryHints ForWeeks() => this with { Length = Length ?? PeriodLength.Week };

    private static PeriodLength LengthOf(string word) =>
        Enum.TryParse(Period.Find(word.ToLowerInvariant())?.Name, ignoreCase: true, out PeriodLength length)
            ? length
            : throw new RefusalException(HistoryFindings.NoLength(word));

    private static string Shown(string year) => $"The year {Excerpt.Quoted(year)}";
}
