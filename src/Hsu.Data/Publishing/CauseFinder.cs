using System.Globalization;
using Hsu.Data.Changes;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>Finds why one pair's result changed, from the log and by comparing its old plan with the new.</summary>
/// <param name="changes">What the log has for the pair, oldest first.</param>
internal sealed partial class CauseFinder(Workload workload, Verdict verdict, IEnumerable<ValueChange> changes)
{
    private readonly List<CausePart> parts = [];
    private readonly Revision revision = verdict.Revision;
    private readonly PublishedPlan? old = verdict.Old;

    public Cause Find()
    {
        if (revision.IsDeleted)
        {
            return new Cause([new(CauseKind.Deleted, [])]);
        }

        AddInputs();
        if (revision.Pair.IsActive)
        {
            AddDefaults();
            AddPin();
            AddQuality();
            AddForecast();
            AddPlanned();
        }

        if (verdict.Fate == PlanFate.Withdrawn && parts.Exists(CanWithdraw))
        {
            parts.RemoveAll(part => !CanWithdraw(part));
        }

        return new Cause(parts.Count > 0 ? parts : [new(LastResort(), [])]);
    }

    private static bool CanWithdraw(CausePart part) => part.Kind switch
    {
        CauseKind.Input or CauseKind.Default => part.Moved[0].Name is "active" or "annual_demand" or "demand_share",
        _ => part.Kind is >= CauseKind.NewMonthOfUsage and <= CauseKind.Share,
    };

    private static string? Text(double? value) => value?.ToString(CultureInfo.InvariantCulture);

    private static string? Text(DefaultRule? rule) =>
        rule is null ? null : Text(rule.Value) + (rule.Times is null ? "" : $" × {rule.Times}");

    private CauseKind LastResort() =>
        revision.IsUnexpected ? CauseKind.MissedByLog
        : workload.Previous is null ? CauseKind.BeforeUpgrade
        : workload.Previous.Planner != workload.Present.Planner ? CauseKind.NewVersion
        : revision.Scenario.Months is { Source: DemandSource.Usage } ? CauseKind.UsageReach
        : old is null ? CauseKind.NowPlannable
        : CauseKind.Replaced;

    private bool WasWritten(string table) => changes.Any(change => change.Name == table);

    private bool Names(InputColumn column) => parts.Exists(
        part => part.Kind is CauseKind.Input or CauseKind.Default && part.Moved[0].Name == column.Name);

    /// <summary>From the first old value to the last new one. A product's name alone changes no plan.</summary>
    private void AddInputs() => parts.AddRange(
        from change in changes
        where change.Name != "product" || revision.Scenario.IsPooled || old?.ItemShare is not null
        group change by change.Name into steps
        let whole = steps.First() with { New = steps.Last().New }
        where whole.Old != whole.New
        select new CausePart(CauseKind.Input, [whole]));

    private void AddDefaults()
    {
        // A plan that is not stale was still right at the last run of all pairs.
        var (pair, lastRun) = (revision.Pair, workload.Previous?.StartedAt ?? DateTime.MinValue);
        var since = old is { Origin.PlannedAt: var planned } && (old.IsStale || planned > lastRun) ? planned : lastRun;
        parts.AddRange(
            from change in workload.History.ChangesSince(since, pair.Vendor, pair.Buyer, pair.Currency)
            where revision.Scenario.Inputs[change.Input] is null
            select new CausePart(CauseKind.Default, [new(change.Input.Name, Text(change.Old), Text(change.New))]));
    }

    private void AddPin()
    {
        bool wasPinned = old?.Basis == PlanBasis.Pinned, wasWritten = WasWritten(ChangeLog.Pins);
        if (revision.Scenario.Pin is { } pin && (wasWritten || (old is not null && (!wasPinned || old.IsStale))))
        {
            var was = wasPinned ? old?.Order.Terms : null;
            ValueChange[] fixes =
            [
                Fixed("deliveries", was?.Deliveries, pin.Deliveries),
                Fixed("delivery_qty", was?.DeliveryQty, pin.DeliveryQty),
            ];
            parts.Add(new(CauseKind.Pinned, Array.FindAll(fixes, figure => figure.New is not null)));
        }
        else if (revision.Scenario.Pin is null && (wasPinned || (wasWritten && old is null && parts.Count == 0)))
        {
            var kind = wasWritten ? CauseKind.PinLifted : old!.IsStale ? CauseKind.PinGone : CauseKind.PinEnded;
            parts.Add(new(kind, []));
        }

        static ValueChange Fixed(string figure, double? before, double? now) =>
            new(figure, before == now ? null : Text(before), Text(now));
    }

    private void AddSetting(string key, int? before, int now)
    {
        if (before is not null && before != now && !parts.Exists(part => part.Subject == key))
        {
            parts.Add(new(CauseKind.Setting, [new(key, Text(before), Text(now))]));
        }
    }
}
