using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>
/// A page to print and hand to a vendor. It prints only <see cref="ProposalLine"/> and the trucks' days.
/// </summary>
internal sealed class ProposalModel(Database database, Vendors vendors) : PageModel
{
    private const int MostLines = 2000;

    public string Name => VendorModel.NameIn(Request);

    public IReadOnlyList<ProposalLine> Lines { get; private set; } = [];

    public bool HasMore { get; private set; }

    /// <summary>For each lane, when its shared truck comes.</summary>
    public IReadOnlyList<(string Buyer, string Currency, string Rhythm)> Trucks { get; private set; } = [];

    /// <summary>The plans that are left out, since their pairs can no longer be planned.</summary>
    public long StalePlans { get; private set; }

    /// <summary>The lines that rest on figures which the vendor has yet to confirm.</summary>
    public IReadOnlyList<ProposalLine> Assumed =>
        [.. Lines.Where(line => line is { IsAssumed: true, IsPinned: false })];

    /// <summary>A payment that rests on assumed figures is given to two digits, and any other to the cent.</summary>
    public static string Amount(double payment, bool isAssumed) =>
        isAssumed ? $"about {Figure.Roughly(payment)}" : Figure.Fixed(Math.Round(payment, 2));

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        var lines = await vendors.ProposalAsync(Name, MostLines + 1, cancel);
        (Lines, HasMore) = ([.. lines.Take(MostLines)], lines.Count > MostLines);
        Trucks =
        [
            .. from lane in await VendorLane.ReadAsync(database, Name, MostLines, cancel)
               where lane is { Costs: not null, PublishedTerms: not null }
               select (
                   lane.Name.Buyer,
                   lane.Name.Currency,
                   TruckWording.Rhythm(lane.Costs!.Chosen.EveryDays, lane.PublishedTerms!.Weekdays)),
        ];
        StalePlans = await vendors.StalePlansAsync(Name, cancel);
        return lines.Count > 0 || await vendors.ExistsAsync(Name, cancel) ? Page() : NotFound();
    }
}
