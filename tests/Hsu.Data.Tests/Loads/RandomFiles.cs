using Hsu.Data.Importing;

namespace Hsu.Data.Tests.Loads;

/// <summary>
/// Small files for each input table, over so few names and days that they keep meeting each other's rows.
/// </summary>
internal sealed class RandomFiles(Random random)
{
    private static readonly string[] Products = ["Bolt", "\"M6, \"\"{x}\"\" \\\"", "NULL"];

    public ImportOptions Options(InputTable table)
    {
        bool skip = random.Next(3) == 0;
        return new()
        {
            AddPairs = !skip,
            SkipUnknown = skip,
            Complete = table.CanBeComplete && random.Next(2) == 0,
            Sum = random.Next(2) == 0,
        };
    }

    /// <exception cref="NotSupportedException">The table is new, and needs its line here.</exception>
    public string For(InputTable table)
    {
        int days = random.GetItems([1, 7, 28], 1)[0];
        return table.Name switch
        {
            "pairs" => File("product,vendor,buyer", Pair,
                "active,annual_demand,demand_share,max_deliveries,quality_since",
                () => $"{Pick("yes", "yes", "no")},{Number()},{Pick("", "1", "3")},{Pick("", "4")},{Pick("", Day())}"),
            "inspections" => File("product,vendor,buyer,lot_ref", () => $"{Pair()},{Pick("1", "2")}",
                "inspected_on,received_qty,rejected_qty,returned_qty",
                () => $"{Day()},{Pick("50", "60")},1,{Pick("", "2")}"),
            "defaults" => File("vendor,buyer,input", () => $"{Scope()},{Pick("pack_size", "min_delivery_qty")}",
                "value,times", () => $"{Number()},{Pick("", "annual_demand")}"),
            "stock" when random.Next(3) == 0 => File("product,buyer", Item, "on_hand", Number),
            "stock" => File("product,vendor,buyer", Pair, "counted_on,on_hand,on_order,uncalled_qty",
                () => $"{Day()},{Number()},{Pick("0", "5")},{Pick("", "9")}"),
            "pins" => File("product,vendor,buyer", Pair, "deliveries,reason",
                () => $"{Pick("1", "2")},{Pick("", "\"agreed, {so}\"")}"),
            "usage" =>
                File("product,buyer,used_on", () => $"{Item()},{Day(days)}", "days,qty", () => $"{days},{Number()}"),
            "own_forecasts" => File("product,buyer,month", () => $"{Item()},2027-0{Pick("1", "2")}-01", "qty", Number),
            "open_orders" => File("product,vendor,buyer,order_ref,due_on", () => $"{Pair()},PO-1,{Day(28)}", "open_qty",
                () => Pick("0", Number(), Number())),
            "lanes" => File("vendor,buyer,currency", () => $"{Scope()},USD", "weekdays,truck_cost",
                () => $"{Pick("", "Mon", "\"Tue,Fri\"")},{Pick("", Number())}"),
            "closed_days" => File("vendor,buyer,closed_from", () => $"{Scope()},{Day(28)}", "closed_to",
                () => Pick("", "2026-12-20")),
            _ => throw new NotSupportedException($"There is no random file of {table}."),
        };
    }

    private string File(string keyTitles, Func<string> key, string titles, Func<string> values) =>
        $"{keyTitles},{titles}\n" + string.Concat(
            Enumerable.Range(0, random.Next(2, 9)).Select(_ => key()).Distinct().Select(row => $"{row},{values()}\n"));

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Pair() => $"{Pick(Products)},{Pick("V", "Müller")},{Buyer()}";

    private string Item() => $"{Pick(Products)},{Buyer()}";

    private string Scope() => $"{Pick("", "V")},{Pick("", Buyer())}";

    private string Buyer() => Pick("North", "North", "South");

    private string Day(int step = 5) => $"{new DateOnly(2026, 10, 5).AddDays(step * random.Next(56 / step)):O}";

    private string Number() => Pick("1", "20", "0.30000000000000004", "12345.678901234567");
}
