namespace Hsu.Worker.Tests.Runs;

public sealed class HistoryShapeProperties : DatabaseTest
{
    private const int Items = 60, Months = 30;

    private static readonly DateOnly FirstMonth = InProcess.Today.AddDays(1 - InProcess.Today.Day).AddMonths(-Months);

    private readonly Random random = new(20);

    /// <summary>Each shape is loaded for a buyer of its own, and then over another shape.</summary>
    [Fact]
    public async Task The_same_history_gives_the_same_forecast_in_each_of_the_three_shapes()
    {
        Movement[] movements = [.. Enumerable.Range(0, Items).SelectMany(MovementsOf)];
        random.Shuffle(movements);
        (string Text, string[] Options)[] shapes =
        [
            (Ledger(movements), ["--map", "Menge=qty (negated)"]), (RowsOfMonths(movements), []),
            (Columns(movements), []),
        ];
        for (int pair = 0; pair < Items * shapes.Length; pair++)
        {
            await Db.AddPairAsync($"P{pair % Items}", buyer: $"{pair / Items}");
        }

        var first = await ForecastsAsync(turn: 0);
        Assert.Equal(Items * 12, first[0].Count);
        Assert.Superset(
            new HashSet<string> { "steady", "seasonal", "sporadic" }, first[0].Select(row => row.Pattern).ToHashSet());
        Assert.All(first.Concat(await ForecastsAsync(turn: 1)), forecasts => Assert.Equal(first[0], forecasts));

        async Task<List<(string, DateOnly, double, string Pattern)>[]> ForecastsAsync(int turn)
        {
            for (int buyer = 0; buyer < shapes.Length; buyer++)
            {
                var (text, options) = shapes[(buyer + turn) % shapes.Length];
                string file = Cli.Folder.Write("usage.csv", text);
                (await Cli.RunAsync(["import", "usage", file, "--set", $"buyer={buyer}", .. options])).Exits(0);
            }

            await Db.RunAsync();
            return await Task.WhenAll(shapes.Select((_, buyer) => Db.QueryAsync<(string, DateOnly, double, string)>(
                $"select product, month, qty, pattern from hsu.forecasts where buyer = '{buyer}' order by 1, 2")));
        }
    }

    /// <summary>
    /// A steady, seasonal or sporadic item, which may start late and stop early, and has some returns.
    /// </summary>
    private IEnumerable<Movement> MovementsOf(int item)
    {
        var (start, end) = (item % 4 == 0 ? random.Next(Months) : 0, item % 7 == 1 ? random.Next(Months) + 1 : Months);
        return
            from month in Enumerable.Range(start, Math.Max(1, end - start))
            where month == start || item % 3 != 0 || random.Next(4) == 0
            let level = item % 3 == 1 ? 60 + 50 * Math.Sin(month * Math.PI / 6) : 60
            let first = FirstMonth.AddMonths(month)
            from _ in Enumerable.Range(0, random.Next(6, 9))
            select new Movement(
                $"P{item}",
                first.AddDays(random.Next(DateTime.DaysInMonth(first.Year, first.Month))),
                random.Next(25) == 0 ? -5 : (int)level + random.Next(10));
    }

    private static string Ledger(Movement[] movements) => "Material;Buchungsdatum;Menge" +
        string.Concat(movements.Select(each => $"\n{each.Item};{each.Day:dd.MM.yyyy};{-each.Qty},0"));

    private static string RowsOfMonths(Movement[] movements) => "year,month,item,issued" + string.Concat(
        from each in movements
        group each.Qty by (each.Day.Year, each.Day.Month, each.Item) into month
        select $"\n{month.Key.Year},{month.Key.Month},{month.Key.Item},{month.Sum()}");

    /// <summary>The months in any order. One without use is empty, or 0 once the item has been used.</summary>
    private string Columns(Movement[] movements)
    {
        DateOnly[] months = [.. Enumerable.Range(0, Months).Select(FirstMonth.AddMonths)];
        random.Shuffle(months);
        return $"SKU,Price,{string.Join(',', months.Select(month => $"{month:MMMyy}"))}" + string.Concat(
            from item in movements.GroupBy(each => each.Item)
            let sums = item.ToLookup(each => each.Day.AddDays(1 - each.Day.Day), each => each.Qty)
            let cells = months.Select(month => sums.Contains(month) ? $"{sums[month].Sum()}"
                : month > item.Min(each => each.Day) && random.Next(2) == 0 ? "0" : "")
            select $"\n{item.Key},9,{string.Join(',', cells)}");
    }

    private sealed record Movement(string Item, DateOnly Day, int Qty);
}
