using System.Globalization;
using Hsu.Data;

namespace Hsu.Worker.Demo;

/// <summary>
/// The CSV files that the demo's company would export this morning. The same day gives the same files.
/// </summary>
internal sealed class CompanyFiles(DateOnly today)
{
    private readonly PartHistory[] histories =
        [.. Company.Parts.Select((part, place) => new PartHistory(part, seed: place + 1, today))];

    /// <summary>Every input is stated, since a default would also fill the pairs that a user loads later.</summary>
    public static string Pairs => Csv(
        "product,vendor,buyer,currency,unit_cost,annual_demand,daily_demand_sd,demand_share,production_rate," +
        "screening_rate,setup_cost,order_cost,freight_cost,vendor_holding_cost,buyer_holding_cost,inspection_cost," +
        "defect_cost,false_reject_cost,buyer_post_sale_cost,vendor_post_sale_cost,defect_rate,false_reject_rate," +
        "false_accept_rate,pack_size,max_batch_days,lead_time_days,fill_rate,current_delivery_qty," +
        "current_reorder_point",
        from part in Company.Parts
        from supplier in part.Suppliers
        select PairRow(part, supplier));

    public string Usage => Csv(
        "product,buyer,used_on,qty",
        from history in histories
        from use in history.Usage
        select Row(history.Part.Name, history.Part.Plant, use.Day, use.Qty));

    public string OwnForecasts => Csv(
        "product,buyer,month,qty",
        from part in Company.Parts
        where part.HasCampaign
        select Row(part.Name, part.Plant, today.FirstOfMonth().AddMonths(2), part.UnitsAYear / 6));

    public string Lots => Csv(
        "product,vendor,buyer,lot_ref,ordered_on,inspected_on,received_qty,rejected_qty",
        from history in histories
        from lot in history.Lots
        select Row(
            history.Part.Name, lot.Order.Supplier.Name, history.Part.Plant, lot.Order.Number, lot.Order.OrderedOn,
            lot.InspectedOn, lot.Order.Qty, lot.Rejected));

    /// <summary>An item has one stock, which stands under its main vendor.</summary>
    public string Stock => Csv(
        "product,vendor,buyer,counted_on,on_hand,on_order",
        from history in histories
        select Row(history.Part.Name, history.Part.Supplier.Name, history.Part.Plant, today, history.OnHand, 0));

    public string OpenOrders => Csv(
        "product,vendor,buyer,order_ref,due_on,open_qty",
        from history in histories
        from order in history.OpenOrders
        select Row(history.Part.Name, order.Supplier.Name, history.Part.Plant, order.Number, order.DueOn, order.Qty));

    public static string Lanes => Csv(
        "vendor,buyer,currency,weekdays,truck_cost,every_weeks,min_truck_value",
        from supplier in Company.Parts.Select(part => part.Supplier).Distinct()
        where supplier.Trucks is not null
        let trucks = supplier.Trucks!.Value
        select Row(
            supplier.Name, supplier.Plant, supplier.Currency, $"\"{trucks.Weekdays}\"", trucks.Cost, trucks.EveryWeeks,
            trucks.MinValue));

    /// <summary>The foundry shuts for two weeks, from a Monday about five weeks ahead.</summary>
    public string ClosedDays
    {
        get
        {
            var monday = today.AddDays(36 - (int)today.DayOfWeek);
            return Csv(
                "vendor,buyer,closed_from,closed_to", [Row(Company.Foundry.Name, null, monday, monday.AddDays(13))]);
        }
    }

    private static string PairRow(Part part, Supplier supplier)
    {
        bool isSecond = supplier == part.SecondSource;
        bool isNew = part.Pattern is UsePattern.Unused or UsePattern.Young;
        double price = part.Price * (isSecond ? 1.04 : 1), demand = part.UnitsAYear;
        int? share = part.SecondSource is null ? null : isSecond ? Part.SecondShare : 100 - Part.SecondShare;
        double production = demand * (part.Trouble == Trouble.SlowVendor ? 1.01 : 5);
        return Row(
            part.Name, supplier.Name, part.Plant, supplier.Currency, price, demand, isNew ? demand * 0.002 : null,
            share, production, demand * 20, supplier.SetupCost, 45, supplier.FreightCost, price * 0.14, price * 0.22,
            price * 0.005, price * 0.6, price * 0.2, price * 3, price, supplier.DefectRate, 0.002,
            0.03, part.Pack, 365, supplier.LeadDays, 0.98, part.CurrentDeliveryQty,
            part.CurrentReorderPoint);
    }

    private static string Csv(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header));

    private static string Row(params object?[] cells) => string.Join(',', cells.Select(cell => cell switch
    {
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        double number => number.ToString("0.######", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    }));
}
