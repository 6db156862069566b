using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Results;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Tests.Lists;

public class ListingTests
{
    private const string Succeed = """
        insert into hsu_internal.runs (trigger, requested_by, status, finished_at)
        values ('cli', 'test', 'succeeded', now())
        """;

    [Fact]
    public async Task Each_description_has_the_columns_and_the_codes_of_its_view()
    {
        await using var db = await TestDatabase.CreateAsync();
        foreach (var list in ResultLists.All)
        {
            var view = list.View;
            var columns = await new Listing(db.Database).DescribeAsync(view.Relation, default);

            Assert.Equal(columns.Select(column => column.Name), view.Columns);
            Assert.Empty(list.Brief.Concat(view.Nullable).Except(view.Columns));
            Assert.Equal(view.Filters, list.Options.Select(option => option.Filter));
            if (list.Group is { } group)
            {
                string listed = columns.Single(column => column.Name == group.Filter.Column).Meaning.Split(": ")[^1];
                Assert.Equal(listed.TrimEnd('.').Split([", ", " or "], default).Order(), group.Choices.Keys.Order());
            }
        }
    }

    [Fact]
    public async Task Paging_by_key_gives_every_row_once_even_where_a_page_ends_within_a_pair()
    {
        await using var db = await ListedRows.CreateAsync(24);
        foreach (var view in ListedRows.Lists.Select(list => list.View))
        {
            foreach (var names in new[] { PairFilter.All, new(Vendor: "vendor 0") })
            {
                string key = view.KeySql;
                var expected = await db.QueryAsync<string>(
                    $"select concat_ws(',', {key}) from hsu.{view.Relation} where {names.Condition} order by {key}",
                    names);

                List<string> keys = [];
                while (await PageAsync(view, names, keys.LastOrDefault()) is [_, ..] page)
                {
                    keys.AddRange(page);
                }

                Assert.NotEmpty(keys);
                Assert.Equal(expected, keys);
            }
        }

        Assert.Equal(["14,long_cover", "15,quality_worse"], await PageAsync(Views.Warnings, PairFilter.All, "12"));

        ValueTask<List<string>> PageAsync(ListView view, PairFilter names, string? after) => JsonExport
            .Objects(new Listing(db.Database).Page(
                view, new() { Names = names }, after is null ? null : RowKey.Parse(view, after), limit: 2))
            .Select(row => $"{RowKey.Of(view, row)}").ToListAsync();
    }

    [Fact]
    public async Task A_view_with_no_pair_is_paged_by_a_key_of_names_and_dates()
    {
        await using var db = await TestDatabase.CreateAsync();
        await db.ExecuteAsync("""
            create view hsu.visits as
            select vendor, date '2026-01-30' + day as visited_on, note, day % 2 as crates
            from unnest(array['Litware, Inc.', '100%2C', 'a"b']) vendor, generate_series(1, 3) day,
                 unnest(array['', 'late']) note
            """);
        var view = new ListView
        {
            Relation = "visits",
            Columns = ["vendor", "visited_on", "note", "crates"],
            Key = [KeyColumn.Text("vendor"), KeyColumn.Date("visited_on"), KeyColumn.Text("note")],
            Sorts = [new("crates")],
        };
        List<RowKey> byKey = [], bySort = [];

        while (await JsonExport.Objects(new Listing(db.Database).Page(view, new(), Reread(byKey), 5)).ToListAsync()
            is [_, ..] rows)
        {
            byKey.AddRange(rows.Select(row => RowKey.Of(view, row)));
        }

        TablePage page;
        do
        {
            page = await new ViewTable(db.Database).ReadAsync(
                view, new("litware"), new(From: Reread(bySort), Size: 4), default);
            bySort.AddRange(page.Lines.Select(line => RowKey.Of(view, line)));
        }
        while (page.Next is not null);

        Assert.Equal((18, 18), (byKey.Count, byKey.Distinct().Count()));
        Assert.Equal(
            ["02-01,", "02-01,late", "01-31,", "01-31,late", "02-02,", "02-02,late"],
            bySort.Select(key => $"{key}".Replace("Litware%2C Inc.,2026-", "")));
        Assert.Null(RowKey.Parse(view, "Acme,tomorrow"));

        RowKey? Reread(List<RowKey> keys) => keys is [.., var last] ? RowKey.Parse(view, $"{last}") : null;
    }

    [Fact]
    public async Task Only_the_columns_that_are_declared_nullable_hold_nulls()
    {
        await using var db = await ListedRows.CreateAsync(40);
        foreach (var view in ListedRows.Lists.Select(list => list.View))
        {
            var rows = await JsonExport.Objects(new Listing(db.Database).Rows(view, new())).ToListAsync();

            Assert.Empty(view.Columns.Where(name => rows.Exists(row => row[name] is null)).Except(view.Nullable));
        }
    }

    [Fact]
    public async Task The_oldest_count_is_that_of_a_pair_with_a_plan()
    {
        await using var db = await ListedRows.CreateAsync(24);
        var listing = new Listing(db.Database);
        Assert.Equal(new DateOnly(2026, 6, 1), await listing.OldestCountAsync(PairFilter.All, default));

        await db.ExecuteAsync("update hsu.stock set counted_on = date '2026-01-31' - pair_id::int where pair_id <= 7");

        Assert.Equal(new DateOnly(2026, 1, 25), await listing.OldestCountAsync(PairFilter.All, default));
        Assert.Equal(new DateOnly(2026, 1, 27), await listing.OldestCountAsync(new(Vendor: "vendor 1"), default));
    }

    [Fact]
    public async Task An_empty_list_says_why_and_what_to_type()
    {
        await using var db = await ListedRows.CreateAsync(40);
        await db.ExecuteAsync("update hsu.pairs set vendor = 'Litware, Inc.' where pair_id = 1");
        await db.ExecuteAsync("update hsu.pairs set product = 'broken' where pair_id = 35");
        Assert.StartsWith("No run has planned anything yet.", await WhyAsync(ResultLists.Plans, PairFilter.All));
        await db.ExecuteAsync($"{Succeed}; {Succeed}");
        await db.ExecuteAsync("update hsu_internal.runs set status = 'failed', is_held = true where run_id = 2");

        (ResultList List, PairFilter Names, string? Filter, string Says)[] cases =
        [
            (ResultLists.Plans, new(Vendor: "litware"), null, "Did you mean --vendor \"Litware, Inc.\"?"),
            (ResultLists.Plans, new(Product: "borken"), null, "Did you mean --product \"broken\"?"),
            (ResultLists.Plans, new(Buyer: "elsewhere"), null, "No pair has buyer \"elsewhere\". Names must be exact."),
            (ResultLists.Plans, new("broken", "Litware, Inc."), null, "though each name is known."),
            (ResultLists.Plans, new("broken"), null,
                "There is no plan for product \"broken\". \"hsu exceptions\" says why."),
            (ResultLists.Exceptions, new(Vendor: "Litware, Inc."), null, "No exception matches. Leave out --vendor"),
            (ResultLists.Orders, PairFilter.All, "2020-01-01", "No order matches. Leave out --by"),
            (ResultLists.Changes, PairFilter.All, "1", "Run 1 is from before the upgrade"),
            (ResultLists.Changes, PairFilter.All, "2", "Run 2 was held"),
            (ResultLists.Changes, PairFilter.All, "7", "There is no run 7."),
        ];
        foreach (var (list, names, filter, says) in cases)
        {
            Assert.Contains(says, await WhyAsync(list, names, filter));
        }

        await db.ExecuteAsync("delete from hsu.stock");
        Assert.Contains("hsu import stock", await WhyAsync(ResultLists.Orders, PairFilter.All, "2020-01-01"));

        Task<string> WhyAsync(ResultList list, PairFilter names, string? first = null)
        {
            var search = list.Search(names, option => option == list.Options[0] ? first : null);
            return new EmptyList(db.Database).WhyAsync(list, search, default);
        }
    }
}
