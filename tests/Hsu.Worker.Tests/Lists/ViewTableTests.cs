using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Lists;

public class ViewTableTests
{
    /// <summary>What each sort means, in the view's own columns. Any other sorts by its column, nulls first.</summary>
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["product"] = "product, vendor, buyer",
        ["vendor"] = "vendor, product, buyer",
        ["buyer"] = "buyer, product, vendor",
        ["order_on"] = "order_on, vendor, product, buyer",
        ["arrives_on"] = "arrives_on",
        ["batch_value"] =
            "(select batch_value from hsu.stock_values v where v.pair_id = current_plans.pair_id) nulls first",
        ["cost_change"] = "abs(coalesce(new_total_cost - old_total_cost, new_total_cost, old_total_cost))",
        ["plan_changes delivery_qty"] =
            "greatest(new_delivery_qty / old_delivery_qty, old_delivery_qty / new_delivery_qty) nulls first",
    };

    [Fact]
    public async Task Paging_either_way_by_any_sort_gives_each_views_rows_in_order()
    {
        await using var db = await ListedRows.CreateAsync(40);
        foreach (var list in ListedRows.Lists)
        {
            var view = list.View;
            await AssertOrderAsync(db, view, list.FirstSort.TrimStart('-'), "late", size: 3);
            foreach (var sort in view.Sorts)
            {
                await AssertOrderAsync(db, view, sort.Name, null, size: view == Views.Exceptions ? 3 : 15);
            }
        }
    }

    [Fact]
    public async Task Paging_holds_where_there_are_too_many_rows_to_count_or_to_join()
    {
        await using var db = await ListedRows.CreateAsync(28_000);

        await AssertOrderAsync(db, Views.Plans, "delivery_qty", "late", size: 4_500);
        await AssertOrderAsync(db, Views.Warnings, "product", "late", size: 4_500);

        var first = await ReadAsync(db, Views.Warnings, new PairSearch());
        Assert.Equal(
            await db.QueryAsync<long>("select pair_id from hsu.plan_warnings order by product, code limit 50"),
            first.Lines.Select(line => (long)line["pair_id"]!));

        // The earliest order is beyond the sample from which a page is first sought.
        await db.ExecuteAsync("update hsu.stock set counted_on = '2026-05-01' where pair_id > 11990");
        var orders = Views.Orders with { IsVast = "true" };
        var vast = await ReadAsync(db, orders, new PairSearch(), new("order_on"));
        var next = await ReadAsync(db, orders, new PairSearch(), new("order_on", From: vast.Next));
        Assert.Null(vast.Matches);
        Assert.Equal(
            await db.QueryAsync<long>("select pair_id from hsu.order_proposals order by order_on, pair_id limit 100"),
            vast.Lines.Concat(next.Lines).Select(line => (long)line["pair_id"]!));
    }

    [Fact]
    public async Task Search_words_are_text_and_match_any_name_or_the_code_in_any_case()
    {
        await using var db = await TestDatabase.CreateAsync();
        await db.ExecuteAsync(
            """
            insert into hsu.pairs (product, vendor, buyer) select unnest(@products), 'vendor', 'buyer';
            insert into hsu_internal.exceptions (pair_id, run_id, fingerprint, code, message, since)
            select pair_id, 1, 0, case product when '500' then 'invalid_value' else 'no_demand' end, 'm', now()
            from hsu.pairs
            """,
            new { products = new[] { "50% off", "500", "a_b", "axb", @"c\d", "cd", "o'neil; drop" } });

        (string Words, string[] Found)[] cases =
        [
            ("50%", ["50% off"]), ("a_b", ["a_b"]), (@"c\d", [@"c\d"]), ("O'NEIL;", ["o'neil; drop"]),
            ("  buyer   AXB ", ["axb"]), ("INVALID_value", ["500"]), ("invalid cd", []),
        ];
        foreach (var (words, found) in cases)
        {
            var search = new PairSearch(words) { Codes = ResultLists.Exceptions.Group!.Choices };
            var page = await ReadAsync(db, Views.Exceptions, search);

            Assert.Equal(found, page.Lines.Select(line => (string?)line["product"]));
            Assert.Equal(found.Length, page.Matches);
        }
    }

    [Fact]
    public async Task A_page_and_its_download_have_the_same_rows_and_the_download_has_every_column()
    {
        await using var db = await ListedRows.CreateAsync(60);
        var search = new PairSearch(StaleOnly: true) { Names = new(Vendor: "vendor 2") };
        var listing = new Listing(db.Database);

        var page = await ReadAsync(db, Views.Plans, search, new PageRequest("delivery_qty"));
        var download = await listing.Rows(Views.Plans, search).Values.ToListAsync();

        Assert.Equal([5L, 20L, 50L], page.Lines.Select(line => line["pair_id"]));
        Assert.All(page.Lines, line => Assert.Equal(true, line["is_stale"]));
        Assert.Equal(
            await listing.Plans(PairFilter.All).Values.Where(row => row[0] is 5L or 20L or 50L).ToListAsync(),
            download);
    }

    [Fact]
    public async Task Exceptions_are_counted_by_code_and_those_with_no_demand_show_only_when_asked_for()
    {
        await using var db = await ListedRows.CreateAsync(60);

        var page = await ReadAsync(db, Views.Exceptions, new PairSearch());
        var idle = await ReadAsync(db, Views.Exceptions, new PairSearch().With(Views.Exceptions.Group!, "no_demand"));

        Assert.Equal((8, 8, 4), (page.Matches, page.Lines.Count, page.Groups["no_demand"]));
        Assert.Equal([35L], page.Lines.Where(line => line["is_stale"] is false).Select(line => line["pair_id"]));
        Assert.Equal([15L, 30, 45, 60], idle.Lines.Select(line => (long)line["pair_id"]!).Order());
        Assert.Equal(4, idle.Matches);
        Assert.Equal(page.Groups, idle.Groups);
    }

    [Fact]
    public async Task A_page_whose_neighbour_is_gone_or_whose_sort_is_unknown_is_the_first()
    {
        await using var db = await ListedRows.CreateAsync(60);

        var gone = RowKey.Parse(Views.Plans, "999");
        var first = await ReadAsync(db, Views.Plans, new PairSearch(), new PageRequest(Size: 5));
        var lost = await ReadAsync(db, Views.Plans, new PairSearch(), new("1; select", From: gone, Size: 5));

        Assert.Equal(first.Lines.Select(line => line["pair_id"]), lost.Lines.Select(line => line["pair_id"]));
        Assert.Equal((52, null), (lost.Matches, lost.Previous));
    }

    private static Task<TablePage> ReadAsync(
        TestDatabase db, ListView view, PairSearch search, PageRequest? request = null) =>
        new ViewTable(db.Database).ReadAsync(view, search, request ?? new(), default);

    private static async Task AssertOrderAsync(TestDatabase db, ListView view, string sort, string? word, int size)
    {
        string key = view.KeySql;
        string order = Meanings.GetValueOrDefault($"{view.Relation} {sort}")
            ?? Meanings.GetValueOrDefault(sort, $"{sort} nulls first");
        string shown = view.Folded is not null && word is null ? $"code <> '{view.Folded}'" : "true";
        var expected = await db.QueryAsync<string>(
            $"select concat_ws(',', {key}) from hsu.{view.Relation} where product like '{word}%' and {shown} " +
            $"order by {order}, {key}");
        Assert.NotEmpty(expected);

        Assert.Equal(expected, await WalkAsync(db, view, word, new(sort, Size: size)));
        expected.Reverse();
        Assert.Equal(expected, await WalkAsync(db, view, word, new(sort, true, Backwards: true, Size: size)));
        if (sort == "product" && expected.Count < 100)
        {
            Assert.Equal(expected, await WalkAsync(db, view, word, new(sort, true, Size: size)));
            expected.Reverse();
            Assert.Equal(expected, await WalkAsync(db, view, word, new(sort, Backwards: true, Size: size)));
        }
    }

    /// <summary>Follows the links to the far end. Going back ends on a full page, which may repeat rows.</summary>
    private static async Task<List<string>> WalkAsync(TestDatabase db, ListView view, string? word, PageRequest request)
    {
        List<string> keys = [];
        do
        {
            var page = await ReadAsync(db, view, new PairSearch(word), request);
            var seen = page.Lines.Select(line => $"{RowKey.Of(view, line)}");
            keys = request.Backwards ? [.. seen.Except(keys), .. keys] : [.. keys, .. seen];
            request = request with { From = request.Backwards ? page.Previous : page.Next };
        }
        while (request.From is not null);

        return keys;
    }
}
