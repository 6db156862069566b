using System.Data;
using System.Runtime.InteropServices;
using Dapper;

namespace Hsu.Data.Results;

/// <summary>Finds one pair, or the pairs that a mistyped name comes nearest to.</summary>
public sealed class PairFinder(Database database)
{
    private const int Suggestions = 3;

    private const string Names = "select pair_id, product, vendor, buyer, currency from hsu_internal.pair_names";

    private const string MaySeeDeleted = "select has_table_privilege('hsu_internal.pair_names', 'select')";

    private const string OneNameIsWrong = """
        case when lower(product) = lower(@Product) then lower(vendor) = lower(@Vendor) or lower(buyer) = lower(@Buyer)
             else lower(vendor) = lower(@Vendor) and lower(buyer) = lower(@Buyer) end
        """;

    public Task<PairName?> FindAsync(long pairId, CancellationToken cancel) =>
        database.QueryFirstAsync<PairName>($"{Names} where pair_id = @pairId", new { pairId }, cancel);

    /// <summary>The first pairs with exactly these names. Deleted ones count only where no other has them.</summary>
    public async Task<List<PairName>> MatchAsync(PairFilter typed, int limit, CancellationToken cancel)
    {
        var fitting = await FitAsync("hsu.pairs");
        return fitting.Count == 0 && await database.QueryFirstAsync<bool>(MaySeeDeleted, null, cancel)
            ? await FitAsync("hsu_internal.pair_names")
            : fitting;

        Task<List<PairName>> FitAsync(string table) => database.QueryAsync<PairName>(
            $"""
            select distinct on (vendor, buyer) pair_id, product, vendor, buyer, currency from {table}
            where {typed.Condition} order by vendor, buyer, pair_id desc limit {limit}
            """,
            typed,
            cancel);
    }

    /// <summary>The few pairs whose names are fewest edits away. Memory does not grow with the pairs.</summary>
    public async Task<List<PairFilter>> NearestAsync(PairFilter typed, CancellationToken cancel) =>
        // Most mistakes are in one name, and then few pairs have to leave the database to be compared.
        typed.Buyer is not null && await NearestAsync(typed, OneNameIsWrong, cancel) is { Count: > 0 } near
            ? near
            : await NearestAsync(typed, "true", cancel);

    private async Task<List<PairFilter>> NearestAsync(PairFilter typed, string condition, CancellationToken cancel)
    {
        Ruler products = new(typed.Product), vendors = new(typed.Vendor), buyers = new(typed.Buyer);
        List<(int Edits, PairFilter Names)> best = [];
        await using var reading = await database.BeginAsync(IsolationLevel.ReadCommitted, cancel);
        await using var reader = await reading.Connection.ExecuteReaderAsync(new CommandDefinition(
            $"select product, vendor, buyer from hsu.pairs where {condition}", typed, cancellationToken: cancel));
        while (await reader.ReadAsync(cancel))
        {
            int worst = best.Count < Suggestions ? int.MaxValue : best[^1].Edits;
            string vendor = reader.GetString(1), buyer = reader.GetString(2);
            int edits = vendors.EditsTo(vendor) + buyers.EditsTo(buyer);
            if (edits < worst && (edits += products.EditsTo(reader.GetString(0))) < worst)
            {
                best.Add((edits, new PairFilter(reader.GetString(0), vendor, buyer)));
                best = [.. best.OrderBy(candidate => candidate.Edits).Take(Suggestions)];
            }
        }

        return [.. best.Select(candidate => candidate.Names)];
    }

    /// <summary>Measures names against a typed one, if any. Names repeat, so it remembers some.</summary>
    private sealed class Ruler(string? typed)
    {
        private const int MostRemembered = 50_000;

        private readonly Dictionary<string, int> edits = [];

        public int EditsTo(string name)
        {
            if (typed is null)
            {
                return 0;
            }

            if (edits.Count == MostRemembered)
            {
                edits.Clear();
            }

            ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(edits, name, out bool seen);
            return seen ? known : known = Spelling.Distance(typed, name);
        }
    }
}
