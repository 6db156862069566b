using Hsu.Data.Results;

namespace Hsu.Worker.Explaining;

/// <summary>What a list of orders would otherwise leave out in silence, in words.</summary>
internal static class OrderRemark
{
    public static IEnumerable<string> Of(OrderGaps gaps)
    {
        if (gaps.RunShort > 0)
        {
            yield return $"The alerts name {Count(gaps.RunShort, "item")} that will run short in spite of any order.";
        }

        if (gaps.AwaitRun > 0)
        {
            yield return $"No order is proposed for {Count(gaps.AwaitRun, "pair", gaps.IsSample)} until the next " +
                "run, since counts or open orders have changed after the last.";
        }

        string?[] reasons =
        [
            gaps.LackLeadTime > 0 ? $"{Count(gaps.LackLeadTime, "pair", gaps.IsSample)} with no lead time" : null,
            gaps.LackCount > 0 ? $"{Count(gaps.LackCount, "pair")} with no count at the last run" : null,
            gaps.LackPlan > 0 ? $"{Count(gaps.LackPlan, "counted pair")} with an exception and no plan" : null,
        ];
        if (reasons.Any(reason => reason is not null))
        {
            yield return $"No order can be proposed for {string.Join(", or for ", reasons.OfType<string>())}.";
        }
    }

    private static string Count(long count, string noun, bool isSample = false) =>
        $"{(isSample || count == OrderGaps.MostCounted ? "at least " : "")}{Figure.Count(count, noun)}";
}
