using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Pages.Access;
using Microsoft.AspNetCore.Mvc;

namespace Hsu.Worker.Pages.Editing;

/// <summary>A form on one pair that can show the plan that would follow, and save.</summary>
internal abstract class PairFormPage(PairServices services) : PairPage(services)
{
    public IReadOnlyList<FormField> Fields { get; private set; } = [];

    /// <summary>The pair as the form would leave it. Null until a form that can be read has been posted.</summary>
    public Scenario? Proposed { get; private set; }

    /// <summary>The plan of <see cref="Proposed"/>, or its problem.</summary>
    public PlanResult? Outcome { get; private set; }

    public IReadOnlyList<PlanWarning> Warnings { get; private set; } = [];

    /// <summary>The plans to set side by side, each under its title. Null stands for no plan.</summary>
    public IEnumerable<(string Title, ComparedPlan? Plan)> Compared
    {
        get
        {
            yield return ("Published", ComparedPlan.Of(Pair.Published.Plan));
            if (Pair.Scenario.Plan() is { Problem: null } present && !Pair.Published.Holds(present.Plan, Currency))
            {
                // The run after saving would publish this much anyway, and it is not the edit's doing.
                yield return ("As of today, unchanged", ComparedPlan.Of(present, Currency));
            }

            if (Outcome is { } outcome)
            {
                yield return ("With your changes", ComparedPlan.Of(outcome, Currency));
            }
        }
    }

    /// <summary>What may not be as the reader means it.</summary>
    public virtual IEnumerable<string> Doubts => Fields.Select(one => one.Doubt).OfType<string>();

    /// <summary>All that speaks against saving. It takes a second press, whose button sends this text back.</summary>
    public string Objections => Proposed is null ? "" : string.Concat(Doubts) + NewProblem?.Code;

    /// <summary>A problem that the changes would bring.</summary>
    private Problem? NewProblem =>
        Outcome?.Problem is { } problem && problem != Pair.Scenario.Plan().Problem ? problem : null;

    protected virtual bool HasChanges => true;

    protected string Currency => Pair.Name.Currency;

    public FieldView Show(string name, string? hint) => new(Field(name), Field(name).Text(Stored), hint);

    public async Task<IActionResult> OnGetAsync(long id, CancellationToken cancel)
    {
        if (!await ReadAsync(id, seen: null, cancel))
        {
            return NotFound();
        }

        Fields = MakeFields();
        return Pair.Status == PairStatus.Deleted ? LocalRedirect($"/pairs/{id}") : Page();
    }

    /// <summary>Shows the plan that would follow, unless the form asks to save and nothing stands in the way.</summary>
    [Edit]
    public async Task<IActionResult> OnPostAsync(long id, string? seen, string? save, CancellationToken cancel)
    {
        var before = StoredValues.Parse(seen);
        if (!await ReadAsync(id, before, cancel))
        {
            return NotFound();
        }

        Fields = MakeFields();
        foreach (var field in Fields)
        {
            field.Take(Request.Form, before, Currency);
        }

        await TryProposeAsync(cancel);
        if (save is not null && Proposed is not null && await MaySaveAsync(before, save, cancel))
        {
            if (await SaveAsync(before, editor => WriteAsync(editor, cancel), cancel) is { } saved)
            {
                return saved;
            }

            await TryProposeAsync(cancel);
        }

        return Page();
    }

    protected FormField Field(string name) => Fields.First(field => field.Name == name);

    protected abstract FormField[] MakeFields();

    /// <exception cref="UsageException">The fields do not fit together.</exception>
    protected abstract Task<Scenario> ProposeAsync(CancellationToken cancel);

    protected abstract Task<bool> WriteAsync(PairEditor editor, CancellationToken cancel);

    private async Task<bool> MaySaveAsync(StoredValues before, string save, CancellationToken cancel)
    {
        if (!HasChanges)
        {
            // The first press of a double click may have been stored between this one's reads.
            await ReadAsync(Pair.Name.PairId, before, cancel);
        }

        // After a conflict the editor writes nothing, and succeeds only if what was typed is stored already.
        return Conflict.Count > 0
            ? Fields.Any(one => one.Typed is not null)
            : HasChanges && (Objections == "" || Objections == save);
    }

    private async Task TryProposeAsync(CancellationToken cancel)
    {
        (Proposed, Outcome) = (null, null);
        try
        {
            if (Fields.Any(field => field.Error is not null))
            {
                Refuse("Nothing was saved, since not every field can be read.");
            }
            else if (Pair.Status != PairStatus.Deleted)
            {
                var proposed = Pair.InLane(await ProposeAsync(cancel));
                var outcome = proposed.Plan();
                (Proposed, Outcome) = (proposed, outcome);
                Warnings = outcome.Problem is null ? PlanWarnings.Of(proposed, outcome.Plan) : [];
            }
        }
        catch (UsageException refusal)
        {
            Refuse(refusal.Message);
        }
    }
}
