using System.Runtime.InteropServices;

namespace Hsu.Data.Publishing;

/// <summary>Adds plans up by vendor and by currency as they pass, so that nothing has to read them all again.</summary>
internal sealed class SavingsTally
{
    // More vendors than this are written out as subtotals, which keeps memory flat.
    private const int MostVendors = 20_000;

    private readonly Dictionary<(string Vendor, string Currency), Totals> byVendor = [];
    private readonly SortedDictionary<string, Totals> byCurrency = new(StringComparer.Ordinal);

    // A vendor's pairs often follow one another. They are added up here first, which spares hashing the names of each.
    private (string? Vendor, Totals Sums) latest;

    public bool IsFull => byVendor.Count >= MostVendors;

    /// <summary>The totals of everything drained so far.</summary>
    public IReadOnlyList<Totals> ByCurrency => [.. byCurrency.Values];

    /// <param name="sign">−1 takes the plan away.</param>
    public void Add(string vendor, in Totals plan, int sign = 1)
    {
        if (vendor != latest.Vendor || plan.Currency != latest.Sums.Currency)
        {
            StoreLatest();
        }

        latest = (vendor, latest.Sums.Plus(plan, sign));
    }

    public void DrainInto(List<(string Vendor, Totals Totals)> subtotals)
    {
        StoreLatest();
        foreach (var ((vendor, currency), totals) in byVendor)
        {
            subtotals.Add((vendor, totals));
            byCurrency[currency] = byCurrency.GetValueOrDefault(currency).Plus(totals);
        }

        byVendor.Clear();
    }

    private void StoreLatest()
    {
        if (latest is ({ } vendor, var sums))
        {
            ref var totals = ref CollectionsMarshal.GetValueRefOrAddDefault(byVendor, (vendor, sums.Currency), out _);
            totals = totals.Plus(sums);
            latest = default;
        }
    }
}
