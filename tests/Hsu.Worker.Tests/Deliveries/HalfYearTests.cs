using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;
using Hsu.Planning;

namespace Hsu.Worker.Tests.Deliveries;

/// <summary>
/// Each morning a <see cref="Plant"/> loads its count and its open orders, runs, and orders what is proposed. Nobody
/// hurries an order. The figures that this prints stand in the manual.
/// </summary>
public sealed class HalfYearTests(ITestOutputHelper output) : DatabaseTest
{
    private const int Days = 182;

    private const string Due = """
        select product, vendor, arrives_on, order_qty from hsu.order_proposals where order_on <= @day order by pair_id
        """;

    private const string Alerts = """
        select product, @day::date, code, on_date from hsu.supply_alerts where code in ('runs_short', 'overdue')
        """;

    private readonly Plant plant = new(seed: 1, items: 60);
    private readonly List<(string Product, DateOnly Morning, string Code, DateOnly From)> alerts = [];
    private readonly HashSet<(string Product, DateOnly Day)> shortDays = [];

    // As published on the first of the month, which is when usage moves them.
    private List<(string Product, double SafetyStock, double LeadDays)> plans = [];
    private Dictionary<(string Product, DateOnly Month), double> forecasts = [];

    [Fact]
    public async Task Days_short_are_alerted_by_their_morning_and_no_need_is_ordered_twice()
    {
        await ImportAsync(InputTables.Defaults, await File.ReadAllTextAsync(Repository.PathOf("samples/defaults.csv")));
        await ImportAsync(InputTables.Pairs, plant.Pairs);
        await ImportAsync(InputTables.ClosedDays, Plant.ClosedDays);

        foreach (var day in Enumerable.Range(0, Days).Select(Plant.FirstDay.AddDays))
        {
            await LoadAndRunAsync(day);
            alerts.AddRange(await Db.QueryAsync<(string, DateOnly, string, DateOnly)>(Alerts, new { day }));
            await OrderAsync(day);
            plant.Receive(day);
            plant.Use(day);
            shortDays.UnionWith(plant.Items.Where(item => item.Stock < 0).Select(item => (item.Name, day)));
        }

        var shortages = alerts.FindAll(alert => alert.Code == AlertCode.RunsShort);
        var judged = shortages.FindAll(alert => alert.From.AddDays(7) < Plant.FirstDay.AddDays(Days));
        var early = judged.FindAll(alert => !shortDays.Contains((alert.Product, alert.Morning.AddDays(-1))));
        output.WriteLine(
            $"Of {shortDays.Count} days short, {ShareNamedIn(alerts):P1} were alerted, " +
            $"and {ShareNamedIn(shortages):P1} " +
            $"as runs_short. Of {judged.Count} such alerts, {ShareUntrue(judged):P1} did not come true; of the " +
            $"{early.Count} for items not yet short, {ShareUntrue(early):P1}.");
        Assert.True(shortDays.Count > 300);
        Assert.InRange(ShareNamedIn(alerts), 0.9, 1);
        Assert.InRange(ShareUntrue(judged), 0, 0.25);
    }

    private double ShareNamedIn(List<(string Product, DateOnly Morning, string Code, DateOnly From)> some) =>
        (double)shortDays.Intersect(some.Select(alert => (alert.Product, alert.Morning))).Count() / shortDays.Count;

    /// <summary>An alert comes true if its item ends a day short, by a week after the day that it names.</summary>
    private double ShareUntrue(List<(string Product, DateOnly Morning, string Code, DateOnly From)> some) =>
        some.Average(alert => shortDays.Any(day =>
            day.Product == alert.Product && day.Day >= alert.Morning && day.Day <= alert.From.AddDays(7)) ? 0 : 1);

    private async Task LoadAndRunAsync(DateOnly day)
    {
        if (day.Day == 1)
        {
            await ImportAsync(InputTables.Usage, plant.TakeUsage());
        }

        await ImportAsync(InputTables.Stock, plant.CountOn(day));
        await LoadOpenOrdersAsync();
        await RunAsync(day);
        if (day.Day == 1)
        {
            plans = await Db.QueryAsync<(string, double, double)>(
                "select product, safety_stock, planned_lead_time_days from hsu.current_plans");
            forecasts = (await Db.QueryAsync<(string, DateOnly, double)>(
                    "select product, month, qty from hsu.forecasts"))
                .ToDictionary(row => (row.Item1, row.Item2), row => row.Item3);
        }
    }

    /// <summary>
    /// Places what is due. Twice a month the job is then started again, before and after another run.
    /// </summary>
    private async Task OrderAsync(DateOnly day)
    {
        var due = await Db.QueryAsync<(string Product, string Vendor, DateOnly On, double Qty)>(Due, new { day });
        foreach (var (product, vendor, on, _) in due)
        {
            Assert.False(vendor == "Far" && on >= Plant.Shutdown.From && on <= Plant.Shutdown.To);

            // By the plant's own books it has and awaits too little, so no open order covers this need. What an item
            // orders together with its last delivery before the shutdown must also last through that.
            bool bridges = due.Exists(order => order.Product == product && order.On == Plant.Shutdown.From.AddDays(-1));
            int days = bridges ? 1 + 14 : 1;
            double reorderPoint = plans.Where(plan => plan.Product == product)
                .Max(plan => plan.SafetyStock + UseOf(product, day, (int)plan.LeadDays + days));
            Assert.True(plant.PositionOf(product) < reorderPoint + 1e-6, $"{product} on {day:O}");
        }

        due.ForEach(order => plant.Order(order.Product, order.Vendor, order.On, order.Qty));
        if (day.Day is 5 or 20)
        {
            await LoadOpenOrdersAsync();
            Assert.Empty(await Db.QueryAsync<string>(Due, new { day }));
            await RunAsync(day);
            Assert.Empty(await Db.QueryAsync<string>(Due, new { day }));
        }
    }

    private double UseOf(string product, DateOnly from, int days) => Enumerable.Range(0, days).Select(from.AddDays)
        .Sum(day => forecasts[(product, day.AddDays(1 - day.Day))] / DateTime.DaysInMonth(day.Year, day.Month));

    private Task LoadOpenOrdersAsync() =>
        plant.HasOpenOrders
            ? ImportAsync(InputTables.OpenOrders, plant.OpenOrders, complete: true)
            : Task.CompletedTask;

    private async Task RunAsync(DateOnly day) => await Db.ScheduleAsync(day.DayNumber - Depot.Monday.DayNumber);

    private async Task ImportAsync(InputTable table, string text, bool complete = false)
    {
        using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
        using var file = await TableFile.OpenAsync(
            bytes, "erp.csv", table, new() { Today = Plant.FirstDay.AddDays(Days) });
        await Importer.ImportAsync(Db.Database, file, new ImportOptions { Complete = complete }, null, default);
    }
}
