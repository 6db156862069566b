namespace Hsu.Data.Results;

/// <summary>The plans of one currency, or of one vendor in one currency, added up. Stale plans are left out.</summary>
/// <param name="Vendor">Null for all vendors.</param>
/// <param name="SavingsVsBatchingVendor">Null from an upgrade until the next run.</param>
/// <param name="SavingsVsCurrent">Covers <paramref name="PairsVsCurrent"/> pairs, and is null where that is 0.</param>
/// <param name="BuyerSavings">The buyer's part of both other savings. Null from an upgrade until the next run.</param>
public sealed record Subtotal(
    string? Vendor,
    string Currency,
    long Pairs,
    double TotalCost,
    double Savings,
    double? SavingsVsBatchingVendor,
    long PairsVsCurrent,
    double? SavingsVsCurrent,
    double? BuyerSavings,
    double? BuyerSavingsVsCurrent)
{
    /// <summary>The select list after the vendor, over <c>hsu_internal.vendor_totals</c> by currency.</summary>
    internal const string Sums = """
        currency, sum(pairs)::bigint as pairs, sum(total_cost) as total_cost, sum(savings) as savings,
        case when every(savings_vs_batching_vendor is not null) then sum(savings_vs_batching_vendor) end
            as savings_vs_batching_vendor,
        coalesce(sum(pairs_vs_current), 0)::bigint as pairs_vs_current,
        sum(savings_vs_current) filter (where pairs_vs_current > 0) as savings_vs_current,
        case when every(buyer_savings is not null) then sum(buyer_savings) end as buyer_savings,
        sum(buyer_savings_vs_current) filter (where pairs_vs_current > 0) as buyer_savings_vs_current
        from hsu_internal.vendor_totals
        """;

    internal const string MostToGain = "order by savings_vs_batching_vendor desc nulls last, savings desc, vendor";
}
