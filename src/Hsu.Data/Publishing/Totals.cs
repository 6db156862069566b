using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>Sums over plans in one currency, per year. Stale plans are left out.</summary>
/// <param name="PairsVsCurrent">The pairs whose practice of today is known, which the sums against it cover.</param>
/// <param name="BuyerSavings">The buyers' own part of both <paramref name="Savings"/> and those vs batching.</param>
public readonly record struct Totals(
    string Currency,
    long Pairs,
    double TotalCost,
    double IndependentCost,
    double Savings,
    double SavingsVsBatchingVendor,
    double QualityCost,
    long PairsVsCurrent,
    double SavingsVsCurrent,
    double BuyerSavings,
    double BuyerSavingsVsCurrent)
{
    /// <summary>The columns of both tables of totals, in the order of <see cref="Values"/>.</summary>
    internal const string Columns = """
        currency, pairs, total_cost, independent_cost, savings, savings_vs_batching_vendor, quality_cost,
        pairs_vs_current, savings_vs_current, buyer_savings, buyer_savings_vs_current
        """;

    /// <summary>Those columns, added up over several rows. Those of format 2 lack the buyers' parts.</summary>
    internal const string Sums = """
        currency, sum(pairs)::bigint, sum(total_cost), sum(independent_cost), sum(savings),
        sum(savings_vs_batching_vendor), sum(quality_cost),
        sum(pairs_vs_current)::bigint, case when sum(pairs_vs_current) <> 0 then sum(savings_vs_current) end,
        case when every(buyer_savings is not null) then sum(buyer_savings) end,
        case when every(buyer_savings is not null) and sum(pairs_vs_current) <> 0 then sum(buyer_savings_vs_current) end
        """;

    internal static Totals Of(in Plan plan, string currency) => new(
        currency, 1, plan.Cost.Total, plan.IndependentCost.Total, plan.Savings, plan.SavingsVsBatchingVendor,
        plan.Cost.Quality, plan.SavingsVsCurrent is null ? 0 : 1, plan.SavingsVsCurrent ?? 0, plan.BuyerSavings,
        plan.BuyerSavingsVsCurrent ?? 0);

    internal object[] Values() =>
    [
        Currency, Pairs, TotalCost, IndependentCost, Savings, SavingsVsBatchingVendor, QualityCost, PairsVsCurrent,
        SavingsVsCurrent, BuyerSavings, BuyerSavingsVsCurrent,
    ];

    /// <param name="sign">−1 takes the other sums away.</param>
    internal Totals Plus(in Totals other, int sign = 1) => new(
        other.Currency,
        Pairs + (sign * other.Pairs),
        TotalCost + (sign * other.TotalCost),
        IndependentCost + (sign * other.IndependentCost),
        Savings + (sign * other.Savings),
        SavingsVsBatchingVendor + (sign * other.SavingsVsBatchingVendor),
        QualityCost + (sign * other.QualityCost),
        PairsVsCurrent + (sign * other.PairsVsCurrent),
        SavingsVsCurrent + (sign * other.SavingsVsCurrent),
        BuyerSavings + (sign * other.BuyerSavings),
        BuyerSavingsVsCurrent + (sign * other.BuyerSavingsVsCurrent));
}
