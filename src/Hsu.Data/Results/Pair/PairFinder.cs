using System.Data;
using System.Runtime.InteropServices;
using Dapper;

namespace Hsu.Data.Results;

/// <summary>Finds one pair, or the pairs that a mistyped name comes nearest to.</summary>
public sealed class PairFinder(Database database)
{
    private const int Suggestions = 3;
    private const int MostListed = 20;

    private const string Names = "select pair_id, product, vendor, buyer, currency from hsu_internal.pair_names";

    private const string MaySeeDeleted = "select has_table_privilege('hsu_internal.pair_names', 'select')";

    private const string OneNameIsWrong = """
        case when lower(product) = lower(@Product) then lower(vendor) = lower(@Vendor) or lower(buyer) = lower(@Buyer)
             else lower(vendor) = lower(@Vendor) and lower(buyer) = lower(@Buyer) end
        """;

    public Task<PairName?> FindAsync(long pairId, CancellationToken cancel) =>
        database.QueryFirstAsync<PairName>($"{Names} where pair_id = @pairId", new { pairId }, cancel);

    /// <summary>
    /// The one pair with exactly these names, of which a null matches any; a deleted one only where no other has them.
    /// </summary>
    /// <exception cref="UsageException">Several fit, or none. The message lists them, or the nearest.</exception>
    public async Task<PairName> RequireAsync(string product, string? vendor, string? buyer, CancellationToken cancel)
    {
        var typed = new PairFilter(product, vendor, buyer);
        var fitting = await FitAsync("hsu.pairs");
        if (fitting.Count == 0 && await database.QueryFirstAsync<bool>(MaySeeDeleted, null, cancel))
        {
            fitting = await FitAsync("hsu_internal.pair_names");
        }

        if (fitting is [var pair])
        {
            return pair;
        }

        if (fitting.Count > 1)
        {
            // The caller prints each line by itself, so a name must not bring a line break of its own.
            var lines = fitting.Take(MostListed)
                .Select(one => "  " + Quoted(one.Product, one.Vendor, one.Buyer).Replace("\n", "\\n"));
            throw new UsageException(
                $"Several pairs have {typed}. Name one of them in full:\n{string.Join('\n', lines)}" +
                (fitting.Count > MostListed ? "\n  and more: \"hsu plans --product\" lists them." : ""));
        }

        // Most mistakes are in one name, and then few pairs have to leave the database to be compared.
        var nearest = buyer is not null && await NearestAsync(typed, OneNameIsWrong, cancel) is { Count: > 0 } near
            ? near
            : await NearestAsync(typed, "true", cancel);
        throw new UsageException($"No pair has {typed}. " + (nearest.Count == 0
            ? "There are no pairs yet: load some with \"hsu import pairs FILE\"."
            : $"Did you mean {string.Join(", or ", nearest)}?"));

        Task<List<PairName>> FitAsync(string table) => database.QueryAsync<PairName>(
            $"""
            select distinct on (vendor, buyer) pair_id, product, vendor, buyer, currency from {table}
            where {typed.Condition} order by vendor, buyer, pair_id desc limit {MostListed + 1}
            """,
            typed,
            cancel);
    }

    private static string Quoted(string product, string vendor, string buyer) =>
        $"\"{product}\" \"{vendor}\" \"{buyer}\"";

    /// <summary>The names with the fewest edits in all, quoted. Memory does not grow with the pairs.</summary>
    private async Task<List<string>> NearestAsync(PairFilter typed, string condition, CancellationToken cancel)
    {
        Ruler products = new(typed.Product), vendors = new(typed.Vendor), buyers = new(typed.Buyer);
        List<(int Edits, string Names)> best = [];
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
                best.Add((edits, Quoted(reader.GetString(0), vendor, buyer)));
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
