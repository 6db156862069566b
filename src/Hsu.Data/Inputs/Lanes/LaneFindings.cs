using Hsu.Data.Files;

namespace Hsu.Data.Inputs;

/// <summary>Findings about a list of lanes.</summary>
internal static class LaneFindings
{
    public static Finding NoWeekdays() => new($"is no list of weekdays. Write it as Mon,Thu or Mon-Fri.");

    public static Finding WeeksOutOfRange() => new($"is not from 1 to 52. Leave it empty to let Hsu choose.");

    public static Finding AmountOutOfRange() => new($"is not from 0 to 1e15. Correct it, or leave it empty.");

    public static Finding MoneyWithoutCurrency() => new(
        $"is empty, and an amount of money needs its currency. Fill it in, or " +
        $"{new Remedy.SetValue(Known.AnyCurrency)}.");

    public static Finding OtherCurrency(long line, string sign, string currency) => new(
        $"Line {line} has amounts in {sign}, but its lane is in {Excerpt.Text(currency)}, and nothing is converted. " +
        $"Correct the amounts or the {Known.AnyCurrency}.");

    public static Finding MatchesNoPair(Tally rows) =>
        new($"A lane matches no pair, and so changes nothing: {rows}. Check its names and its currency.");
}
