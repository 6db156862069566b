using System.Net;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Data.Publishing;
using Hsu.Planning;
using Hsu.Worker.Runs;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>Pairs, counts and open orders for the tests of the schedule, which start on Monday, 2 March 2026.</summary>
internal static partial class Depot
{
    public static DateOnly Monday { get; } = new(2026, 3, 2);

    /// <summary>The real day, which is the one that the pages go by.</summary>
    public static DateOnly Today => DateOnly.FromDateTime(DateTime.UtcNow);

    public static int DaysToToday => Today.DayNumber - Monday.DayNumber;

    /// <summary>7 × 790.9983, reordered at 2,166.9547.</summary>
    public static PairInputs Lead { get; } =
        Paper.Example with { LeadTimeDays = 14, DailyDemandSd = 40, ServiceLevel = 0.95, UnitCost = 20 };

    public static Task CountAsync(this TestDatabase db, long id, double onHand, int day = 0) => db.ExecuteAsync(
        """
        insert into hsu.stock (pair_id, counted_on, on_hand) values (@id, @on, @onHand)
        on conflict (pair_id) do update set counted_on = excluded.counted_on, on_hand = excluded.on_hand
        """,
        new { id, on = Monday.AddDays(day), onHand });

    public static Task OrderAsync(this TestDatabase db, long id, string reference, int dueIn, double qty) =>
        db.ExecuteAsync(
            "insert into hsu.open_orders values (@id, @reference, @due, @qty)",
            new { id, reference, due = Monday.AddDays(dueIn), qty });

    public static Task<RunSummary> ScheduleAsync(
        this TestDatabase db, int day = 0, PairFilter? scope = null, bool all = false, params string[] settings) =>
        new ManualRun(db.Database, InProcess.Settings(settings)) { RecomputesAll = all }
            .RunAsync(scope ?? PairFilter.All, Monday.AddDays(day), default);

    /// <summary>The rows of a query, each as its values with a space between them and a dash for a null.</summary>
    public static Task<List<string>> LinesAsync(this TestDatabase db, string sql) => db.QueryAsync<string>(
        $"select (select string_agg(coalesce(value, '-'), ' ') from json_each_text(row_to_json(r))) from ({sql}) r");

    /// <summary>The words of a page, on one line and without their markup.</summary>
    public static async Task<string> TextAsync(this Site site, string path) =>
        Flat(WebUtility.HtmlDecode(Tag().Replace(await site.Http.GetStringAsync(path), " ")));

    public static string Flat(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
