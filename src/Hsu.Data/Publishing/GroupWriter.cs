using Hsu.Data.Connections;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>Writes what a batch holds for whole items and lanes: forecasts and rhythms.</summary>
internal sealed class GroupWriter(BulkConnection writing)
{
    private const string DeleteForecasts = """
        delete from hsu_internal.forecasts where ctid = any(array(
            select (select ctid from hsu_internal.forecasts f where (f.product, f.buyer) = (i.product, i.buyer))
            from unnest(@products, @buyers) i (product, buyer)))
        """;

    private const string DeleteLanes = """
        delete from hsu_internal.lane_plans
        where (vendor, buyer, currency) in (select * from unnest(@vendors, @buyers, @currencies))
        """;

    private const string Forecasts =
        "hsu_internal.forecasts (product, buyer, first_month, qty, is_own, pattern, fingerprint)";

    private const string LanePlans = """
        hsu_internal.lane_plans (
            vendor, buyer, currency, pairs, truck_every_days, lane_cost, separate_cost, weekdays, truck_cost,
            every_weeks, min_truck_value, shorter_every_days, shorter_cost, longer_every_days, longer_cost)
        """;

    public async Task WriteAsync(ChangeBatch batch, CancellationToken cancel)
    {
        if (batch.Forecasts is { Count: > 0 } items)
        {
            var names = new
            {
                products = items.Select(row => row.Item.Product).ToArray(),
                buyers = items.Select(row => row.Item.Buyer).ToArray(),
            };
            await writing.ExecuteAsync(DeleteForecasts, names, cancel);
            var rows = from row in items where row.Forecast is not null select RowOf(row.Item, row.Forecast);
            await writing.CopyAsync(Forecasts, rows, cancel);
        }

        if (batch.Lanes is { Count: > 0 } lanes)
        {
            var names = new
            {
                vendors = lanes.Select(row => row.Lane.Name.Vendor).ToArray(),
                buyers = lanes.Select(row => row.Lane.Name.Buyer).ToArray(),
                currencies = lanes.Select(row => row.Lane.Name.Currency).ToArray(),
            };
            await writing.ExecuteAsync(DeleteLanes, names, cancel);
            var rows = from row in lanes where row.Plan is not null select RowOf(row.Lane, row.Plan);
            await writing.CopyAsync(LanePlans, rows, cancel);
        }
    }

    private static object?[] RowOf(ItemName item, DemandForecast forecast)
    {
        var months = Enumerable.Range(0, DemandForecast.Length);
        return
        [
            item.Product, item.Buyer, forecast.FirstMonth,
            months.Select(month => forecast.Own(month) ?? forecast.FromUsage(month)).ToArray(),
            months.Select(month => forecast.Own(month) is not null).ToArray(),
            forecast.Pattern, Fingerprint.Of(forecast),
        ];
    }

    private static object?[] RowOf(Lane lane, LanePlan plan)
    {
        var (name, terms) = (lane.Name, lane.Terms!);
        return
        [
            name.Vendor, name.Buyer, name.Currency, (long)plan.Pairs, plan.TruckEveryDays, plan.LaneCost,
            plan.SeparateCost, terms.Weekdays.ToString(), terms.TruckCost, terms.EveryWeeks, terms.MinTruckValue,
            plan.Shorter?.EveryDays, plan.Shorter?.Cost, plan.Longer?.EveryDays, plan.Longer?.Cost,
        ];
    }
}
