using System.Text.RegularExpressions;

namespace Hsu.Data.Files.Headers;

/// <summary>A length of time that a title or a unit may name.</summary>
/// <param name="Days">With <paramref name="Parts"/>, its length as a fraction, which keeps results whole.</param>
/// <param name="Singular">The words for one of it.</param>
/// <param name="Plural">The words for several.</param>
internal sealed partial record Period(double Days, double Parts, string[] Singular, string[] Plural)
{
    public static readonly Period Day =
        Of(1, 1, "day daily d adu tages tag jour día dia", "days tage tagen jours días dias");

    public static readonly Period Year =
        Of(365, 1, "year annual yearly yrly annually annum pa yr jahr jahres an año", "years yrs");

    private static readonly Period[] All =
    [
        Of(1, 86_400, "second sec s", "seconds secs sekunden"),
        Of(1, 1_440, "minute", "minutes mins minuten"),
        Of(1, 24, "hour hourly hr h stunde", "hours hrs stunden heures horas"),
        Day,
        Of(7, 1, "week weekly wkly wk pw awu woche semaine semana", "weeks wks wochen semaines semanas"),
        Of(365, 12, "month monthly mthly mnthly mth mnth mo pm amu amc monat monats monatlich mois mensuel mes mensual",
            "months mths mos monate meses"),
        Of(365, 4, "quarter quarterly qtrly qtr quartal quartals", "quarters"),
        Year,
    ];

    public string Name => Singular[0];

    public static Period? Find(string word) =>
        Array.Find(All, period => period.Singular.Contains(word) || period.Plural.Contains(word));

    /// <summary>The period that a title names in passing, as <c>Monthly usage</c> does.</summary>
    public static Period? In(string title)
    {
        string rest = SpanIn(title) is { } span ? title.Replace(span, " ") : title;
        return Title.Words(rest).Select(InPassing)
            .Concat(Abbreviated().Matches(rest).Select(word => Find(Title.Folded(word.Value))))
            .FirstOrDefault(period => period is not null);
    }

    /// <summary>Several periods, as in <c>Usage last 6 months</c>. The figure may be their sum or their mean.</summary>
    public static string? SpanIn(string title) => Counted().Matches(title)
        .FirstOrDefault(span => span.Groups["word"].Value.ToLowerInvariant() is var word
            && (word is "d" or "w" or "wk" or "m" or "mo" || InPassing(word) is not null))?.Value;

    /// <summary>The period that a column's numbers are counted in, or per.</summary>
    public static Period? Of(Column column) => column.IsYearly ? Year
        : column.Kind == ColumnKind.Days || column.Unit.EndsWith("a day", StringComparison.Ordinal) ? Day
        : null;

    /// <summary>
    /// The unit of a column that is counted in this period, or per it. Null where no factor is right: a day has any
    /// number of working hours, and a deviation does not grow in step with time.
    /// </summary>
    public Unit? UnitFor(Column column) => this == Of(column) ? Unit.Own
        : column.Kind == ColumnKind.Days ? new Unit(Plural[0], Times: Days, Over: Parts)
        : !column.IsYearly || Days < Parts ? null
        : Days == Year.Days ? new Unit($"per {Name}", Times: Parts)
        : new Unit($"per {Name}", Times: Year.Days, Over: Days);

    private static Period Of(double days, double parts, string singular, string plural) =>
        new(days, parts, singular.Split(' '), plural.Split(' '));

    private static Period? InPassing(string word) =>
        Compound().Match(word) is { Success: true } start ? Find(start.Value)
        : word.Length > 2 && word is not ("tag" or "second") ? Find(word)
        : null;

    /// <summary>The start of a German compound, such as Monatsverbrauch.</summary>
    [GeneratedRegex("^(tages|wochen|monats|quartals|jahres|monatlich)")]
    private static partial Regex Compound();

    /// <summary>Short forms that count only where they stand as a rate: <c>Usage/mo</c> or <c>Usage p.m.</c></summary>
    [GeneratedRegex(
        @"(?<=/\s?|\bper[\s_])(d|wk|mo|yr)\b|(?<=[\s_])(p[./]?[amw]\.?|wk|mo|yr)$", RegexOptions.IgnoreCase)]
    private static partial Regex Abbreviated();

    [GeneratedRegex(@"(?<![0-9])([2-9]|[1-9][0-9]{1,2})[\s_-]?(?<word>(?>\p{Lu}?\p{Ll}+|\p{Lu}+))(?<!ly|LY)")]
    private static partial Regex Counted();
}
