using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>The sums over a pair's lots, which PostgreSQL makes and sends as one array.</summary>
/// <param name="Latest">The rejects of the window's latest days.</param>
internal readonly record struct LotSums(InspectionTotals Window, ShareTotals Latest, LeadTimeTotals LeadTimes)
{
    private const string IsRetested = "false_reject_qty is not null";

    private static readonly Share Rejects = new("rejected_qty");
    private static readonly Share FalseRejects = new("false_reject_qty", IsRetested);
    private static readonly Share LatestRejects =
        new("rejected_qty", "inspected_on > (select latest_after from dates)");

    // Each sum takes its place in the array as it is declared.
    private static readonly int RejectedWhereRetested = Declare("sum(rejected_qty)", IsRetested);
    private static readonly int Returned = Declare("sum(returned_qty)");
    private static readonly int ReceivedWhereReturnsKnown = Declare("sum(received_qty)", "returned_qty is not null");
    private static readonly int LotsWithLeadTime = Declare("count(ordered_on)");
    private static readonly int LeadDays = Declare("sum(inspected_on - ordered_on)");
    private static readonly int SquaredLeadDays =
        Declare("sum((inspected_on - ordered_on)::float8 * (inspected_on - ordered_on))");

    private static List<string>? aggregates;

    /// <summary>The array, as an aggregate over <c>hsu.inspections</c>.</summary>
    public static string Sql { get; } = $"array[{string.Join(", ", aggregates!)}]";

    /// <summary>The five aggregates of a <see cref="ShareTotals"/> of the rejects.</summary>
    public static string RejectsSql { get; } = string.Join(", ", aggregates![..5]);

    public DriftDirection Drift => Window.Lots == 0 ? DriftDirection.None : QualityDrift.Detect(Window.Rejects, Latest);

    /// <summary>The default where the next value is null.</summary>
    public static LotSums Read(ref CopyFields fields)
    {
        Span<double> sums = stackalloc double[aggregates!.Count];
        return !fields.NextDoubles(sums) ? default : new LotSums(
            new InspectionTotals(
                Rejects.In(sums),
                FalseRejects.In(sums),
                sums[RejectedWhereRetested],
                sums[Returned],
                sums[ReceivedWhereReturnsKnown]),
            LatestRejects.In(sums),
            new LeadTimeTotals((long)sums[LotsWithLeadTime], sums[LeadDays], sums[SquaredLeadDays]));
    }

    private static int Declare(string aggregate, string? condition = null)
    {
        (aggregates ??= []).Add(condition is null ? aggregate : $"{aggregate} filter (where {condition})");
        return aggregates.Count - 1;
    }

    private sealed class Share(string marked, string? condition = null)
    {
        private readonly int lots = Declare("count(*)", condition);
        private readonly int received = Declare("sum(received_qty)", condition);
        private readonly int marks = Declare($"sum({marked})", condition);
        private readonly int receivedSquared = Declare("sum(received_qty * received_qty)", condition);
        private readonly int marksSquared = Declare($"sum({marked} * {marked} / received_qty)", condition);

        public ShareTotals In(ReadOnlySpan<double> sums) =>
            new((long)sums[lots], sums[received], sums[marks], sums[receivedSquared], sums[marksSquared]);
    }
}
