using Hsu.Data;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Replaying;

namespace Hsu.Worker.Pages.Replaying;

/// <summary>The fields of the replay's page, as they were typed. An empty one is null.</summary>
internal sealed record ReplayForm
{
    /// <summary>The targets that draw the price of service.</summary>
    public static IReadOnlyList<double?> FillRates { get; } = [0.85, 0.9, 0.95, 0.98, 0.99];

    public string? Product { get; init; }

    public string? Vendor { get; init; }

    public string? Buyer { get; init; }

    public string? From { get; init; }

    public string? AsOf { get; init; }

    public bool TriesFillRates { get; init; }

    public static ReplayForm Of(ReplayRequest request) => new()
    {
        Product = request.Filter.Product,
        Vendor = request.Filter.Vendor,
        Buyer = request.Filter.Buyer,
        From = request.From?.ToString("O"),
        AsOf = request.AsOf.ToString("O"),
        TriesFillRates = request.Varied is not null,
    };

    /// <exception cref="UsageException">A date is none.</exception>
    public ReplayRequest ToRequest(DateOnly today) => new(
        new PairFilter(Product, Vendor, Buyer),
        Date("The first day", From),
        Date("\"As of\"", AsOf) ?? today,
        TriesFillRates ? new Variation(Lever.Of(InputColumn.FillRate), FillRates) : null)
    {
        KeepsUnvaried = true,
    };

    private static DateOnly? Date(string field, string? text) => text is null ? null
        : TypedDate.Read(text) ?? throw new UsageException($"{field} is \"{text}\", and it must be {TypedDate.Form}.");
}
