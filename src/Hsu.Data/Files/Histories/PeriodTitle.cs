using System.Text.RegularExpressions;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Histories;

/// <summary>
/// A title that may stand for a period: by a date, by a name such as <c>Qty Mar 26</c>, or by a number.
/// </summary>
/// <param name="Around">The words around the period, which the titles of one series have in common.</param>
internal sealed partial record PeriodTitle(Heading Heading, string Around)
{
    private const int LongestTitle = 60, MostWordsAround = 3;

    public string? Date { get; private init; }

    public PeriodName? Name { get; private init; }

    /// <summary>The 7 of <c>W7</c> or <c>Period 7</c>.</summary>
    public int Number { get; private init; }

    public bool HasYear => Date is not null || Name?.Year is not null;

    /// <summary>Null where the title holds no date and no name of a period.</summary>
    /// <param name="bare">See <see cref="PeriodName.Parse"/>.</param>
    public static PeriodTitle? Named(Heading heading, PeriodLength bare)
    {
        string text = heading.Text;
        var words = text.Length > LongestTitle ? [] : Word().Matches(text).ToArray();
        for (int around = 0; around <= MostWordsAround && around < words.Length; around++)
        {
            for (int before = around; before >= 0; before--)
            {
                var last = words[^(around - before + 1)];
                var (start, end) = (words[before].Index, last.Index + last.Length);
                string core = text[start..end], rest = $"{text[..start]}|{text[end..]}";
                var title = new PeriodTitle(heading, Title.Key(rest));
                if (rest.Any(char.IsDigit))
                {
                    continue;
                }

                if (Enum.GetValues<DateOrder>().Any(order => DateText.Read(core, order) is not null))
                {
                    return title with { Date = core };
                }

                if (PeriodName.Parse(core, bare) is { } name)
                {
                    return title with { Name = name };
                }
            }
        }

        return null;
    }

    /// <summary>Null where the title is not a number, perhaps after a word.</summary>
    public static PeriodTitle? Numbered(Heading heading) =>
        WithNumber().Match(heading.Text) is { Success: true, Groups: var parts }
            ? new PeriodTitle(heading, $"{Title.Key(parts["word"].Value)}|")
            {
                Number = int.Parse(parts["number"].ValueSpan, provider: null),
            }
            : null;

    /// <summary>A series of at least four numbers that count up by one, as neither codes nor quantities do.</summary>
    public static bool CountsUp(IReadOnlyList<PeriodTitle> series) =>
        series.Count >= 4 && series.Select(title => title.Number).Order().Index().All(
            each => each.Item == series.Min(title => title.Number) + each.Index);

    [GeneratedRegex(@"[^\s_]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?<word>[-\p{L} _.]{0,20})(?<number>[0-9]{1,4})$")]
    private static partial Regex WithNumber();
}
