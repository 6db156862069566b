namespace Hsu.Data.Results;

/// <summary>Pairs that lack a value, while defaults that would match them are all in another currency.</summary>
/// <param name="Currency">That of the pairs.</param>
/// <param name="OfDefaults">The currency of those defaults, or the first where there are several.</param>
public sealed record CurrencyGap(string Currency, long Pairs, string OfDefaults)
{
    private const string MayReadDefaults = "select has_table_privilege('hsu.defaults', 'select')";

    /// <summary>Among the published exceptions of these pairs. None for a role that may read only the views.</summary>
    public static async Task<List<CurrencyGap>> FindAsync(
        Database database, PairFilter names, CancellationToken cancel) =>
        !await database.QueryFirstAsync<bool>(MayReadDefaults, null, cancel) ? []
        : await database.QueryAsync<CurrencyGap>(
            $"""
            with lacking as (
                select vendor, buyer, currency, count(*) as pairs from hsu.plan_exceptions
                where code = 'missing_value' and {names.Condition} group by vendor, buyer, currency)
            {SqlFile.Read("currency_gaps")}
            """,
            new { names.Product, names.Vendor, names.Buyer },
            cancel);
}
