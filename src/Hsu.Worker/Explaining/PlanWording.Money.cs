using Hsu.Planning;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

// What the plan costs and saves.
internal sealed partial class PlanWording
{
    public CostLine Total => Line("Total", cost => cost.Total);

    public CostLine[] ByParty => [Line("Buyer", cost => cost.Buyer), Line("Vendor", cost => cost.Vendor)];

    public CostLine[] ByCause =>
    [
        Line("Setups and orders", cost => cost.SetupAndOrder), Line("Freight", cost => cost.Transport),
        Line("Holding stock", cost => cost.Holding), Line("Quality", cost => cost.Quality),
    ];

    /// <summary>The nearest to the truth first: today's practice, a vendor who batches, and the paper's.</summary>
    public string[] Savings =>
    [
        .. SavingsVsCurrent,
        $"Against a vendor who already batches, the plan {Saves(plan.SavingsVsBatchingVendor)}: the cautious figure.",
        $"Against one who makes each delivery as a batch (\"Independent\"), it {Saves(plan.Savings)}.",
        $"Both compare with a buyer who chooses alone, and orders {Units(plan.IndependentQty)} at a time. " +
            $"In both, the buyer's own part is {Fixed(plan.BuyerSavings)}.",
        $"Side payment, for equal gains: {SidePayments}.",
    ];

    private string SidePayments => (Pays(plan.SidePaymentVsBatchingVendor), Pays(plan.SidePayment)) switch
    {
        var (batching, other) when batching == other => batching,
        var (batching, other) => $"with a vendor who already batches, {batching}. With one who does not, {other}",
    };

    private string[] SavingsVsCurrent => plan.SavingsVsCurrent is { } savings
        ?
        [
            $"Against today's deliveries of {Units(pair.Scenario[InputColumn.CurrentDeliveryQty]!.Value)}, " +
                (pair.Scenario[InputColumn.CurrentDeliveries] is > 0 and var count
                    ? $"{Short(count)} a batch, "
                    : "batched as suits the vendor, ") +
                $"the plan {Saves(savings)}. The buyer's own part is {Fixed(plan.BuyerSavingsVsCurrent!.Value)}.",
        ]
        : [];

    private string Saves(double amount) =>
        amount < -1e-9 ? $"costs {Yearly(-amount)} more" : $"saves {Yearly(amount)}";

    private string Pays(double payment) => Math.Abs(payment) < 1e-9
        ? "none is needed"
        : $"the {(payment > 0 ? "vendor pays the buyer" : "buyer pays the vendor")} {Yearly(Math.Abs(payment))}";

    private CostLine Line(string name, Func<AnnualCost, double> part) =>
        new(name, part(plan.Cost), part(plan.IndependentCost));
}
