using System.Net;

namespace Hsu.Worker.Tests.Pages;

public sealed class RenamePageTests : FormTest
{
    private const string Path = "/rename?kind=vendor";

    private const string Vendors = "select string_agg(vendor, ', ' order by pair_id) from hsu.pairs";

    [Fact]
    public async Task A_rename_is_shown_first_and_a_double_click_does_it_once()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme");
        await Db.ExecuteAsync("insert into hsu.defaults (vendor, input, value) values ('Acme', 'pack_size', 10)");
        await using var site = await ServeAsync();

        string shown = await PostAsync(
            Path, await ReadAsync(Path), HttpStatusCode.OK, ("old", "Acme"), ("new", "<b>Ltd "));
        Assert.Contains(
            "would rename vendor \"Acme\" to \"<b>Ltd\": 1 row of pairs, 1 row of defaults.", Form.TextOf(shown));
        Assert.Equal("Acme", await Db.SingleAsync<string>(Vendors));

        var confirm = Form.Button(shown, "Rename it");
        string[] answers = await Task.WhenAll(
            PostAsync(Path, shown, HttpStatusCode.OK, confirm), PostAsync(Path, shown, HttpStatusCode.OK, confirm));
        Assert.Single(answers, answer => answer.Contains("Renamed vendor"));
        Assert.Single(answers, answer => answer.Contains("is now called"));
        Assert.Equal(
            "<b>Ltd", await Db.SingleAsync<string>("select vendor from hsu.pairs join hsu.defaults using (vendor)"));
        Assert.StartsWith(
            "pages from 127.0.0.1", await Db.SingleAsync<string>("select changed_by from hsu.input_history"));
    }

    [Fact]
    public async Task A_merge_is_never_made_unseen_and_one_that_would_double_a_pair_is_refused()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme");
        await Db.AddPairAsync("bolt", vendor: "Twin");
        await using var site = await ServeAsync();
        string form = await ReadAsync(Path);
        Assert.Contains(
            "would become the same",
            await PostAsync(Path, form, HttpStatusCode.BadRequest, ("old", "Acme"), ("new", "Twin")));
        Assert.Contains(
            "The nearest is", await PostAsync(Path, form, HttpStatusCode.BadRequest, ("old", "Acne"), ("new", "Twin")));

        string plain = await PostAsync(Path, form, HttpStatusCode.OK, ("old", "Acme"), ("new", "Ltd"));
        await Db.AddPairAsync("nut", vendor: "Ltd");
        await Db.ExecuteAsync(
            "insert into hsu.defaults (vendor, input, value) " +
            "values ('Acme', 'pack_size', 10), ('Ltd', 'pack_size', 6)");
        string merge = await PostAsync(Path, plain, HttpStatusCode.Conflict, Form.Button(plain, "Rename it"));
        Assert.Matches("the two are one.* Dropped, .* value 10 .*cannot be taken back", Form.TextOf(merge));
        Assert.Equal("Acme, Twin, Ltd", await Db.SingleAsync<string>(Vendors));

        await PostAsync(Path, merge, HttpStatusCode.OK, Form.Button(merge, "Merge the two"));
        Assert.Equal("Ltd, Twin, Ltd", await Db.SingleAsync<string>(Vendors));
    }
}
