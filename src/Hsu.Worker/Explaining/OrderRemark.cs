using Hsu.Data.Results;

namespace Hsu.Worker.Explaining;

/// <summary>What a list of orders would otherwise leave out in silence, in words.</summary>
internal static class OrderRemark
{
    public static IEnumerable<string> Of(OrderGaps gaps)
    {
        if (gaps.RunShort > 0)
        {
            yield return $"{Figure.Count(gaps.RunShort, "item")} will run short in spite of any order: see the alerts.";
        }

        if (gaps.AwaitRun > 0)
        {
            yield return $"No order is proposed for {Pairs(gaps.AwaitRun)} until the next run, since counts or open " +
                "orders have changed after the last.";
        }

        if (gaps.LackLeadTime > 0)
        {
            yield return $"No order can be proposed for {Pairs(gaps.LackLeadTime)} with no lead time.";
        }

        string Pairs(long count) => $"{(gaps.AreMore ? "at least " : "")}{Figure.Count(count, "counted pair")}";
    }
}
