using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Terminal;
using static Hsu.Worker.Explaining.Figure;

namespace Hsu.Worker.Explaining;

/// <summary>Lays an explanation out for a terminal.</summary>
internal sealed class ExplanationText(PairState pair, TimeZoneInfo zone, int width)
{
    private const int CountsShown = 5;
    private const int EffectsShown = 4;

    private string Yearly => $"{pair.Name.Currency} a year";

    private string? EndedPin => pair is { Pin.Until: { } until, Scenario.Pin: null }
        ? $"The pair's pin ended on {until:O}."
        : null;

    public override string ToString() =>
        string.Join("\n\n", Blocks().Select(lines => string.Join('\n', lines)).Where(block => block != ""));

    /// <summary>The first column is text, and the others are figures. A note may follow them, unaligned.</summary>
    private static IEnumerable<string> Table(IEnumerable<string[]> rows, bool endsInNote = false)
    {
        string[][] cells = [.. rows.Select(row => Array.ConvertAll(row, TerminalText.Safe))];
        int[] widths = [.. cells[0].Select((_, i) => cells.Max(row => row[i].Length))];
        return cells.Select(row => string.Join("  ", row.Select((cell, i) =>
            i == 0 ? cell.PadRight(widths[i]) : endsInNote && i == row.Length - 1 ? cell : cell.PadLeft(widths[i]))));
    }

    private static string Doubt(PlanWarning warning) => $"Warning, {warning.Code}: {warning.Message}";

    /// <summary>Only a run looks for doubts about the lots, so those show while its plan is the one shown.</summary>
    private IEnumerable<PlanWarning> Warnings(in Plan plan, bool isSettled) => PlanWarnings.Of(pair.Scenario, plan)
        .Concat(pair.Published.Warnings.Where(warning => isSettled && warning.Code
            is WarningCode.NoRecentLots or WarningCode.QualityWorse or WarningCode.QualityBetter));

    private IEnumerable<IEnumerable<string>> Blocks()
    {
        string title = pair.Name.Title();
        var (status, isSettled) = PublicationStatus.Of(pair, zone);
        if (pair.Status == PairStatus.Deleted)
        {
            return [Prose(title, status)];
        }

        if (Explanation.Of(pair.Scenario) is not { } explanation)
        {
            var problem = pair.Scenario.Plan().Problem!;
            return
            [
                Prose(title, $"This pair cannot be planned: {problem.Code}.", problem.Message),
                Prose([status, .. pair.Published.Warnings.Select(Doubt)]),
                Prose(new DemandWording(pair).Sentences),
                Prose(PlanWording.QualityOf(pair)),
                Assumptions(),
            ];
        }

        var wording = new PlanWording(pair, explanation);
        return
        [
            Prose(title, wording.Headline, wording.Reordering, wording.Basis, EndedPin, status),
            Prose([.. Warnings(explanation.Plan, isSettled).Select(Doubt)]),
            Prose(new DemandWording(pair).Sentences),
            Prose(wording.Trucks),
            Prose([.. wording.Stock, wording.MissedTarget]),
            Table(Costs(wording)),
            Prose(wording.Savings),
            Table(Counts(wording)),
            Prose(wording.Limits),
            Table(QualityCosts(wording)),
            Prose([wording.Screening, .. PlanWording.QualityOf(pair)]),
            Table(Effects(explanation)),
            Assumptions(),
        ];
    }

    private IEnumerable<string[]> Costs(PlanWording wording)
    {
        return
        [
            [$"Cost, {Yearly}", "This plan", "Independent", "Saving"],
            .. wording.ByParty.Select(line => Row(line)),
            Row(wording.Total),
            .. wording.ByCause.Select(line => Row(line, indent: "  ")),
        ];

        static string[] Row(CostLine line, string indent = "") =>
            [indent + line.Name, Fixed(line.Planned), Fixed(line.Independent), Fixed(line.Saving)];
    }

    private IEnumerable<string[]> Counts(PlanWording wording)
    {
        int best = wording.Explanation.Optimum.Deliveries;
        var near = wording.NearestCounts(CountsShown);
        return
        [
            ["Deliveries a batch", .. near.Select(n => Short(n.Deliveries) + (n.Deliveries == best ? " (best)" : ""))],
            ["Best size, units", .. near.Select(n => Fixed(n.DeliveryQty))],
            [$"Cost, {Yearly}", .. near.Select(n => Fixed(n.Cost.Total))],
        ];
    }

    private IEnumerable<string[]> QualityCosts(PlanWording wording) =>
    [
        ["Quality", .. wording.QualityParts.Select(part => part.Name)],
        [$"Cost, {Yearly}", .. wording.QualityParts.Select(part => Fixed(part.Cost))],
    ];

    private IEnumerable<string> Assumptions() => Assumption.In(pair.Scenario) is [_, ..] assumed
        ? Table(
            [
                ["Assumed, from hsu.defaults", "Value", "Default"],
                .. assumed.Select(string[] (one) => [WithUnit(one.Column), Input(one.Value), one.Origin()]),
            ],
            endsInNote: true)
        : [];

    private string WithUnit(InputColumn column) => $"{column}, {UnitOf(column, pair.Name.Currency)}";

    private IEnumerable<string[]> Effects(Explanation explanation) =>
    [
        ["What moves the cost most", "From", "To", Yearly],
        .. explanation.Effects.Take(EffectsShown).Select(string[] (effect) =>
            [WithUnit(effect.Column), Input(effect.From), Input(effect.To), Signed(effect.CostChange)]),
    ];

    /// <summary>Starts each paragraph on a new line, and breaks it between words.</summary>
    private IEnumerable<string> Prose(params string?[] paragraphs)
    {
        foreach (string paragraph in paragraphs.OfType<string>())
        {
            string rest = TerminalText.Safe(paragraph);
            while (rest.Length > width && rest.LastIndexOf(' ', width) is > 0 and var gap)
            {
                yield return rest[..gap];
                rest = rest[(gap + 1)..];
            }

            yield return rest;
        }
    }
}
