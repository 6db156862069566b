using Hsu.Data.Results;

namespace Hsu.Worker.Explaining;

internal static class CurrencyWording
{
    /// <summary>Says why defaults that are listed do not fill some pairs. Null where there are no such pairs.</summary>
    public static string? Of(IReadOnlyList<CurrencyGap> gaps) =>
        gaps.Count == 0 ? null : string.Join(' ', gaps.Select(Sentences));

    private static string Sentences(CurrencyGap gap) =>
        $"The defaults in {gap.OfDefaults} do not fill pairs in {gap.Currency} ({gap.Pairs:N0} with a missing " +
        $"value), since nothing is converted. Add defaults in {gap.Currency}.";
}
