using System.Data.Common;
using Dapper;
using Hsu.Data.Connections;
using Hsu.Data.Plans;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>What a run needs of the version that it finds in force.</summary>
internal sealed class PublishedPlan
{
    private static readonly string Sql = SqlFile.Read("published_plans");

    private PublishedPlan(DbDataReader row)
    {
        int next = 1;
        Origin = new PlanOrigin(row.GetInt64(next++), row.GetDateTime(next++), row.GetBoolean(next++));
        (VersionFingerprint, IsStale) = (row.GetInt64(next++), row.GetBoolean(next++));
        Basis = (PlanBasis)row.GetInt16(next++);
        var terms = new OrderTerms(row.GetInt16(next++), Number(), NumberOrNull(), Number());
        string currency = row.GetString(next++);
        double total = Number(), independent = Number(), vsBatching = Number(), quality = Number();
        double? vsCurrent = NumberOrNull() - total;
        double savings = Basis == PlanBasis.Optimal ? Math.Max(0, independent - total) : independent - total;
        Order = new Order(terms, total);
        Totals = new Totals(
            currency, 1, total, independent, savings, vsBatching, quality, vsCurrent is null ? 0 : 1, vsCurrent ?? 0,
            Number(), NumberOrNull() ?? 0);
        (LeadTimeDays, TruckEveryDays) = (NumberOrNull(), NumberOrNull());
        (Demand, ItemShare, FirstMonth) = (NumberOrNull(), NumberOrNull(), row.GetValue(next++) as DateOnly?);
        Quality = new Quality(Number(), Number(), Number(), Number(), Number(), (QualitySource)row.GetInt16(next));

        double Number() => row.GetDouble(next++);
        double? NumberOrNull() => row.GetValue(next++) as double?;
    }

    public PlanOrigin Origin { get; }

    /// <summary>The hash of its figures, without its details.</summary>
    public long VersionFingerprint { get; }

    public bool IsStale { get; }

    public PlanBasis Basis { get; }

    public Order Order { get; }

    /// <summary>The plan's part of the totals, unless it is stale.</summary>
    public Totals Totals { get; }

    public Quality Quality { get; }

    public double? LeadTimeDays { get; }

    public double? TruckEveryDays { get; }

    /// <summary>The pair's own part. Null in a plan of format 1 or 2.</summary>
    public double? Demand { get; }

    /// <summary>Null where the pair was not pooled.</summary>
    public double? ItemShare { get; }

    /// <summary>The first month of the forecast that it rests on, if any.</summary>
    public DateOnly? FirstMonth { get; }

    public static async Task<Dictionary<long, PublishedPlan>> ReadAsync(
        BulkConnection writing, long[] ids, CancellationToken cancel)
    {
        Dictionary<long, PublishedPlan> plans = new(ids.Length);
        await using var rows = await writing.Connection.ExecuteReaderAsync(
            new CommandDefinition(Sql, new { ids }, cancellationToken: cancel));
        while (await rows.ReadAsync(cancel))
        {
            plans.Add(rows.GetInt64(0), new PublishedPlan(rows));
        }

        return plans;
    }
}
