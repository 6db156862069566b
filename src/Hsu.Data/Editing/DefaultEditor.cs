using System.Data;
using Dapper;
using Hsu.Data.Snapshots;
using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Editing;

/// <summary>Lists, adds, changes and removes the rows of <c>hsu.defaults</c>. A run publishes the effect.</summary>
public sealed class DefaultEditor(Database database)
{
    private const string Set = """
        insert into hsu.defaults as d (vendor, buyer, currency, input, value, times)
        values (@Vendor, @Buyer, @Currency, @Input, @Value, @Times)
        on conflict (vendor, buyer, currency, input) do update set value = excluded.value, times = excluded.times
        where (d.value, d.times) is not distinct from (@seenValue, @seenTimes)
           or (d.value, d.times) is not distinct from (excluded.value, excluded.times)
        """;

    private const string Remove = """
        delete from hsu.defaults
        where (vendor, buyer, currency, input, value, times)
            is not distinct from (@Vendor, @Buyer, @Currency, @Input, @Value, @Times);
        select not exists (
            select from hsu.defaults
            where (vendor, buyer, currency, input) is not distinct from (@Vendor, @Buyer, @Currency, @Input))
        """;

    /// <summary>Some of the defaults, those for every pair first.</summary>
    /// <param name="search">Words, each of which is part of its input or of one of its names.</param>
    public async Task<List<DefaultRule>> ListAsync(string? search, long skip, int limit, CancellationToken cancel)
    {
        var parameters = new DynamicParameters(new { skip, limit });
        var rows = await database.QueryAsync<StoredDefault>(
            $"""
            select {StoredDefault.Columns} from hsu.defaults
            where {NameSearch.HasAll(["input", "vendor", "buyer", "currency"], search, parameters)}
            order by vendor nulls first, buyer nulls first, input, currency nulls first
            offset @skip limit @limit
            """,
            parameters,
            cancel);
        return rows.ConvertAll(row => row.ToRule());
    }

    /// <summary>The stored default with the names and the input of this one, if there is any.</summary>
    public async Task<DefaultRule?> FindAsync(DefaultRule like, CancellationToken cancel) =>
        (await database.QueryAsync<StoredDefault>(
            $"""
            select {StoredDefault.Columns} from hsu.defaults
            where (vendor, buyer, currency, input) is not distinct from (@Vendor, @Buyer, @Currency, @Input)
            """,
            Row(like),
            cancel)) is [var row] ? row.ToRule() : null;

    /// <summary>How many pairs each rule reaches, or would reach if it were stored. It reads the pairs once.</summary>
    public async Task<List<DefaultReach>> ReachAsync(IReadOnlyList<DefaultRule> rules, CancellationToken cancel)
    {
        var inputs = rules.Select(rule => rule.Input).Distinct().ToList();
        string empties = string.Join(", ", inputs.Select(input => $"count(*) filter (where {input.Name} is null)"));
        return rules.Count == 0 ? [] : await database.QueryAsync<DefaultReach>(
            $"""
            with groups as (
                select vendor, buyer, currency, count(*) as pairs, array[{empties}] as empties
                from hsu.pairs where active group by vendor, buyer, currency)
            {SqlFile.Read("default_reach")}
            """,
            new
            {
                vendors = rules.Select(rule => Storable(rule.Vendor)).ToArray(),
                buyers = rules.Select(rule => Storable(rule.Buyer)).ToArray(),
                currencies = rules.Select(rule => Storable(rule.Currency)).ToArray(),
                inputs = rules.Select(rule => rule.Input.Name).ToArray(),
                places = rules.Select(rule => inputs.IndexOf(rule.Input) + 1).ToArray(),
            },
            cancel);
    }

    /// <summary>
    /// Adds the default, or changes the one with its names and input. It does nothing and returns false where the
    /// stored one is neither what the user saw nor what is to be stored, so a second click does no harm.
    /// </summary>
    /// <param name="seen">The stored default as the user saw it, or null where there was none.</param>
    /// <exception cref="UsageException">The table cannot hold such a default.</exception>
    public async Task<bool> SetAsync(DefaultRule rule, DefaultRule? seen, CancellationToken cancel)
    {
        var row = new DynamicParameters(Row(rule));
        row.Add("seenValue", seen?.Value, DbType.Double);
        row.Add("seenTimes", seen?.Times?.Name, DbType.String);
        try
        {
            return await database.ExecuteAsync(Set, row, cancel) > 0;
        }
        catch (PostgresException refusal) when (refusal.SqlState == PostgresErrorCodes.CheckViolation)
        {
            throw new UsageException($"Nothing was saved. {Why(refusal, rule)}", refusal);
        }
    }

    /// <summary>
    /// False where it was changed since the user saw it, and so stays. One that is gone counts as removed.
    /// </summary>
    public Task<bool> RemoveAsync(DefaultRule seen, CancellationToken cancel) =>
        database.QueryFirstAsync<bool>(Remove, Row(seen), cancel);

    private static StoredDefault Row(DefaultRule rule) => new(
        Storable(rule.Vendor), Storable(rule.Buyer), Storable(rule.Currency), rule.Input.Name, rule.Value,
        rule.Times?.Name);

    private static string? Storable(string? name) => name?.Contains('\0') is true
        ? throw new UsageException("A name holds a NUL character, which no name can. Remove it.")
        : name;

    private static string Why(PostgresException refusal, DefaultRule rule) => refusal.ConstraintName switch
    {
        "value_is_finite_and_not_negative" => $"The value is {rule.Value}, and it must be 0 or more.",
        "money_needs_currency_or_times" =>
            $"{rule.Input.Label} is an amount of money. Name its currency, or make it a share of the unit cost.",
        "unit_cost_and_annual_demand_take_no_times" => $"{rule.Input.Label} takes only a plain value.",
        "times_is_unit_cost_or_annual_demand" => "A value can multiply only the unit cost or the annual demand.",
        _ => refusal.MessageText,
    };
}
