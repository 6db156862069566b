using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>Gathers the doubtful rows of one reading of a file, so that each kind of doubt is one warning.</summary>
internal sealed class RowDoubts
{
    /// <summary>By the factory of the warning.</summary>
    private readonly OrderedDictionary<Delegate, (Tally Rows, Func<Tally, Finding> Warning)> kinds = [];

    /// <param name="currency">The pair's, which only the database knows where the row does not give it.</param>
    public static void CheckSign(long line, string? sign, string currency, Notices notices)
    {
        if (sign is not null && !CurrencySign.Agree(sign, currency))
        {
            notices.Warn(ValueFindings.OtherCurrency(line, sign, currency), firstOnly: true);
        }
    }

    public void Add(Func<Tally, Finding> warning, long line, string example) =>
        RowsOf(warning, warning).Add(line, example);

    public void Add<T>(Func<Tally, T, Finding> warning, T detail, long line, string example) =>
        RowsOf(warning, rows => warning(rows, detail)).Add(line, example);

    public void Report(Notices notices)
    {
        foreach (var (rows, warning) in kinds.Values)
        {
            notices.Warn(warning(rows));
        }
    }

    private Tally RowsOf(Delegate kind, Func<Tally, Finding> warning) =>
        kinds.TryGetValue(kind, out var known) ? known.Rows : (kinds[kind] = (new Tally(), warning)).Item1;
}
