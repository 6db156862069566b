using System.Globalization;
using Hsu.Data.Changes;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>Why a pair's result has changed: each thing that it rests on and that moved, old beside new.</summary>
internal sealed class Cause
{
    private const string PinTable = "pins";

    private static readonly InputColumn[] Rates =
    [
        InputColumn.DefectRate, InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate, InputColumn.DefectRateSd,
        InputColumn.FalseRejectRateSd,
    ];

    private readonly List<(string Subject, string Text)> parts = [];

    /// <param name="changes">What the log has for the pair, oldest first.</param>
    public Cause(Workload workload, Revision revision, PublishedPlan? old, IEnumerable<InputChange> changes)
    {
        if (revision.IsDeleted)
        {
            parts.Add(("deleted pairs", "the pair was deleted"));
            return;
        }

        AddInputs(changes);
        if (revision.Currency.Length > 0)
        {
            AddDefaults(workload, revision, old);
            AddPin(revision, old, wasWritten: changes.Any(change => change.Input == PinTable));
            AddLots(workload, revision, old);
        }

        if (revision.Fate == PlanFate.Withdrawn && parts.Exists(Withdraws))
        {
            parts.RemoveAll(part => !Withdraws(part));
        }

        if (parts.Count == 0)
        {
            string reason = !revision.IsDue && workload.KnowsWhatIsDue ? "a change that the log had missed"
                : workload.Previous is null ? "a change from before the upgrade of Hsu"
                : workload.Previous.Planner != workload.Present.Planner ? "a new version of Hsu"
                : old is null ? "its lots or a default now allow a plan"
                : "an input that was replaced, and not updated";
            parts.Add((reason, reason));
        }
    }

    /// <summary>What changed, without the values, so that equal causes can be counted.</summary>
    public IEnumerable<string> Subjects => parts.Select(part => part.Subject).Distinct();

    public override string ToString() => string.Join("; ", parts.Select(part => part.Text));

    private static bool Withdraws((string Subject, string) part) =>
        part.Subject is "active" or "annual_demand" or "default annual_demand";

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Percent(double? rate) => Percentage.Of(rate ?? 0);

    private static string? Describe(DefaultRule? rule) =>
        rule is null ? null : Number(rule.Value) + (rule.Times is null ? "" : $" × {rule.Times}");

    /// <summary>From the first old value to the last new one. No plan rests on the product's name.</summary>
    private void AddInputs(IEnumerable<InputChange> changes) => parts.AddRange(
        from change in changes
        where change.Input is not (PinTable or "product")
        group change by change.Input into steps
        let whole = steps.First() with { New = steps.Last().New }
        where whole.Old != whole.New
        select (whole.Input, whole.ToString()));

    private void AddDefaults(Workload workload, Revision revision, PublishedPlan? old)
    {
        // A plan that is not stale was still right at the last run of all pairs.
        var lastRun = workload.Previous?.StartedAt ?? DateTime.MinValue;
        var since = old is not null && (old.IsStale || old.PlannedAt > lastRun) ? old.PlannedAt : lastRun;
        parts.AddRange(
            from change in workload.History.ChangesSince(since, revision.Vendor, revision.Buyer, revision.Currency)
            where revision.Scenario.Inputs[change.Input] is null
            let subject = $"default {change.Input}"
            select (subject, new InputChange(subject, Describe(change.Old), Describe(change.New)).ToString()));
    }

    private void AddPin(Revision revision, PublishedPlan? old, bool wasWritten)
    {
        bool wasPinned = old?.Basis == PlanBasis.Pinned;
        if (revision.Scenario.Pin is { } pin && (wasWritten || (old is not null && (!wasPinned || old.IsStale))))
        {
            var was = wasPinned ? old?.Order.Terms : null;
            string?[] fixes =
            [
                pin.Deliveries is { } count ? Fixed("deliveries", was?.Deliveries, count) : null,
                pin.DeliveryQty is { } quantity ? Fixed("delivery_qty", was?.DeliveryQty, quantity) : null,
            ];
            parts.Add(("pins", $"pinned at {string.Join(" and ", fixes.OfType<string>())}"));
        }
        else if (revision.Scenario.Pin is null && (wasPinned || (wasWritten && old is null && parts.Count == 0)))
        {
            // While a plan was stale, its pin may have gone either way.
            string how = wasWritten ? "was lifted" : old!.IsStale ? "no longer holds" : "has ended";
            parts.Add(("pins", $"the pin {how}"));
        }

        static string Fixed(string figure, double? before, double now) =>
            $"{figure} {(before is { } other && other != now ? $"{Number(other)} → " : "")}{Number(now)}";
    }

    private void AddLots(Workload workload, Revision revision, PublishedPlan? old)
    {
        var (present, quality) = (workload.Present, revision.Scenario.Quality);
        if (old is null || old.Quality == quality
            || (old.Quality.Source != QualitySource.Inspections && quality.Source != QualitySource.Inspections))
        {
            return;
        }

        // The first two rates that have visibly moved say enough.
        Scenario before = new(default, old.Quality), after = new(default, quality);
        var moved = Rates.Select(rate => new InputChange(rate.Name, Percent(before[rate]), Percent(after[rate])))
            .Where(change => change.Old != change.New).Take(2).ToList();
        string lots = revision.Lots == 0 ? "no lots left in the window"
            : $"{revision.Lots} {(revision.Lots == 1 ? "lot" : "lots")} in the window" +
                (quality.Source == QualitySource.Inspections ? "" : ", too few to count");

        // Stated rates enter the estimate, so one that changed moves it with the same lots.
        string? stated = old.Quality.Source == quality.Source
            ? Subjects.FirstOrDefault(name => Rates.Any(rate => name.EndsWith(rate.Name, StringComparison.Ordinal)))
            : null;
        lots = stated is null ? lots : $"estimated anew from {lots}";
        parts.Add((stated ?? "inspected lots", moved.Count == 0 ? lots : $"{string.Join(", ", moved)}: {lots}"));
        AddSetting("Hsu:Quality:WindowDays", workload.Previous?.WindowDays, present.WindowDays);
        AddSetting("Hsu:Quality:MinLots", workload.Previous?.MinLots, present.MinLots);
    }

    private void AddSetting(string key, int? old, int present)
    {
        if (old is not null && old != present)
        {
            parts.Add((key, new InputChange(key, $"{old}", $"{present}").ToString()));
        }
    }
}
