namespace Hsu.Data.Files;

/// <summary>Findings about a row's values that several kinds of file share.</summary>
internal static class ValueFindings
{
    public static Finding Negative() => new($"is negative. Write 0 or more.");

    public static Finding OddCurrency(Tally rows) =>
        new($"A currency is no three-letter code: {rows}. Write one such as USD: totals and defaults go by it.");

    public static Finding OtherCurrency(long line, string sign, string currency) => new(
        $"Line {line} has costs in {sign}, but its pair is in {Excerpt.Text(currency)}, and nothing is converted. " +
        $"Only the currency column sets a pair's currency. Give it, or {new Remedy.SetValue(Known.AnyCurrency)}.");
}
