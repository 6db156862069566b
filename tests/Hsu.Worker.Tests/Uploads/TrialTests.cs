using System.IO.Compression;
using System.Reflection;
using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Worker.Pages.Upload;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Tests.Uploads;

public class TrialTests : DatabaseTest
{
    private const string Names = "product,vendor,buyer", Bolt = "bolt,Acme,Plant";

    /// <summary>The first three titles, as the form posts them.</summary>
    private const string Keys = "column.0=product&column.1=vendor&column.2=buyer";

    [Fact]
    public async Task Titles_and_units_are_proposed_and_the_choices_of_the_form_overrule_them()
    {
        using var packed = new MemoryStream();
        await using (var gzip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            gzip.Write(
                "Item;Supplier;Monthly usage;Unit cost;Zip;Status\nbolt;Acme;10;9;1,500;on\nnut;Acme;1;1;1;off"u8);
        }

        var proposed = await TryAsync(packed, new Choices(InputTables.Pairs));
        Assert.Equal(
            ["Item=product", "Supplier=vendor", "Monthly usage=annual_demand (per month)", "Unit cost=unit_cost"],
            proposed.Titles.Take(4).Select(title => title.MapEntry));
        Assert.Null(proposed.Seal);

        var chosen = await TryAsync(packed, Posted(
            "pairs",
            "column.0=product&column.1=vendor&column.2=annual_demand&unit.2.annual_demand=per week&column.3=&" +
            "column.4=freight_cost&unit.4.defect_rate=ppm&column.5=&set.buyer=Plant&set.setup_cost=300&" +
            "decimal=Comma&where.0=Status&not.0=on&value.0=off&where.1="));
        Assert.Empty(chosen.Remarks.Warnings);
        Assert.NotNull(await chosen.RunAsync(chosen.Seal, isConfirmed: false, "test", default));

        Assert.Equal(
            ("Plant", 10 * 365 / 7.0, true, 1.5, 300.0),
            await Db.SingleAsync<(string, double, bool, double, double)>(
                "select buyer, annual_demand, unit_cost is null, freight_cost, setup_cost from hsu.pairs"));
    }

    [Fact]
    public async Task The_form_shows_the_unit_that_is_really_converted_from()
    {
        var file = new MemoryStream(Encoding.UTF8.GetBytes($"{Names},Wait (weeks),Scrap\n{Bolt},2,0.1"));

        var trial = await TryAsync(file, Posted("pairs", $"{Keys}&column.3=lead_time_days&column.4=pack_size"));

        Assert.Equal(["weeks (found)", "units (assumed)"], trial.Titles.Skip(3).Select(title => title.Unstated));
    }

    [Fact]
    public void A_constant_is_read_as_the_pages_print_it_and_another_table_drops_the_columns()
    {
        Assert.Equal(
            ["buyer=1,000", "annual_demand=52500"],
            Posted("pairs", "set.annual_demand=52,500&set.buyer=1,000").Options(InProcess.Today).Set);
        Assert.Null(Choices.Of(Fields($"table=stock&basis=pairs//&{Keys}")).Readings);
    }

    [Fact]
    public void Another_sheet_keeps_the_constants_and_ticks_and_another_table_drops_the_ticks()
    {
        var sheet = Choices.Of(Fields("table=stock&basis=stock//&sheet=Two&set.buyer=Depot&complete=on"));
        Assert.Equal(["buyer=Depot"], sheet.Options(InProcess.Today).Set);
        Assert.True(sheet.Storing().Complete);
        Assert.False(Choices.Of(Fields("table=pairs&basis=stock//&complete=on")).Storing().Complete);
    }

    [Fact]
    public async Task The_form_maps_untitled_and_equal_titles_and_takes_the_options_of_an_ERPs_file()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme", buyer: "Plant");
        await Db.AddPairAsync("nut", vendor: "Acme", buyer: "Plant");
        var file = new MemoryStream(",Qty,Qty\nbolt,1,100\nbolt,1,\nbolt,1,20\nscrew,1,7"u8.ToArray());

        var trial = await TryAsync(file, Posted(
            "stock",
            "column.0=product&column.1=&column.2=on_hand&zero.2.on_hand=on&set.buyer=Plant&sum=on&skipunknown=on&" +
            "complete=on"));
        Assert.Equal(["#1, with no title", "#2, Qty", "#3, Qty"], trial.Titles.Select(title => title.Label));
        Assert.Equal(1, (await trial.RunAsync(trial.Seal, isConfirmed: true, "test", default))!.Unknown);

        Assert.Equal([120, 0], await Db.QueryAsync<double>("select on_hand from hsu.stock order by pair_id"));
    }

    [Theory]
    [InlineData("Item,Total,SEP26,AUG26\nClip,9,4,5", "", "2026-08-01 31 5,2026-09-01 30 4")]
    [InlineData("Item,Jan,Feb\nClip,4,5", "year", "2026-01-01 31 4,2026-02-01 28 5")]
    [InlineData("year,month,item,issued\n2026,8,Clip,4\n2026,6,Clip,5", "", "2026-06-01 30 5,2026-08-01 31 4")]
    [InlineData("year,week,item,issued\n2026,8,Clip,4\n2026,6,Clip,5", "", "2026-02-02 7 5,2026-02-16 7 4")]
    [InlineData("Date,Item,Qty\n2026-09-03,Clip,4\n2026-09-03,Clip,4", "", "2026-09-03 1 8")]
    public async Task A_history_goes_in_with_the_choices_that_the_form_proposes(string text, string asked, string rows)
    {
        var file = new MemoryStream(Encoding.UTF8.GetBytes(text));
        var first = await TryAsync(file, Choices.Of(Fields("table=usage&set.buyer=Depot")));
        Assert.Equal(asked, first.Seal is null ? string.Concat(first.Lacking.Where(first.Remarks.AsksFor)) : "");
        Assert.DoesNotContain(InputTables.Usage.Keys[^1], first.Lacking);

        string proposed = string.Concat(first.Titles.Select((title, i) => $"&column.{i}={title.Reading?.Column}"));
        var trial = await TryAsync(file, Posted("usage", $"set.buyer=Depot&set.{asked}=2026{proposed}"));
        Assert.Equal(rows.Split(','), await StoredUsageAsync(trial));
    }

    [Fact]
    public async Task A_ledger_goes_in_by_the_kinds_that_are_ticked_with_its_sign_reversed()
    {
        await Db.AddPairAsync("Clip", buyer: "Depot");
        var file = new MemoryStream(Encoding.UTF8.GetBytes("""
            Posting Date;Movement Type;Plant;Material;Quantity
            03.09.2026;261;Depot;Clip;-40,0
            03.09.2026;261;Depot;Clip;-40,0
            03.09.2026;262;Depot;Clip;15,0
            14.09.2026;101;Depot;Clip;500,0
            14.09.2026;201;Depot;Washer;-6,0
            """));
        var first = await TryAsync(file, new Choices(InputTables.Usage));
        Assert.Equal([("101", 1L), ("201", 1), ("261", 2), ("262", 1)], first.Kinds!.Kinds);
        Assert.True(first.Remarks.NeedsConfirmation);
        Assert.Contains("untick \"101\" under", Said(first));
        Assert.Contains("with the unit “negated”", Said(first));

        var trial = await TryAsync(file, Posted(
            "usage",
            "column.0=used_on&column.1=&column.2=buyer&column.3=product&column.4=qty&unit.4.qty=negated&" +
            "kind.0=&kind.1=&kind.2=&kind.3=&counts.1=on&counts.2=on&counts.3=on&skipunknown=on"));
        Assert.Contains("Read 1 item from 2026-09-03 to 2026-09-03, with 65 units", Said(trial));
        Assert.Equal(["2026-09-03 1 65"], await StoredUsageAsync(trial));
    }

    [Fact]
    public async Task Of_two_columns_for_each_period_none_is_proposed_and_one_title_chooses_its_series()
    {
        var file = new MemoryStream(
            "Item,Site,Value Jan 26,Qty Jan 26,Value Feb 26,Qty Feb 26\nClip,Depot,40,4,50,5"u8.ToArray());
        var first = await TryAsync(file, new Choices(InputTables.Usage));
        Assert.Contains("Which hold the quantities?", Said(first));

        var trial = await TryAsync(
            file, Posted("usage", "column.0=product&column.1=buyer&column.2=&column.3=qty&column.4=&column.5="));
        Assert.Equal([3, 5], trial.Titles.Where(each => each.Title.IsPeriod).Select(each => each.Title.Index));
        Assert.Equal(["2026-01-01 31 4", "2026-02-01 28 5"], await StoredUsageAsync(trial));
    }

    [Fact]
    public void Both_wordings_know_every_remedy()
    {
        foreach (var wording in new Wording[] { PageWording.Instance, Terminal.TerminalWording.Instance })
        {
            var clause = typeof(Wording).GetMethod("Clause", BindingFlags.Instance | BindingFlags.NonPublic)!;
            Assert.All(typeof(Remedy).GetNestedTypes(), type =>
            {
                var constructor = type.GetConstructors().Single();
                object remedy =
                    constructor.Invoke([.. constructor.GetParameters().Select(each => Any(each.ParameterType))]);
                Assert.NotEqual(clause.Invoke(Wording.ForLogs, [remedy]), clause.Invoke(wording, [remedy]));
            });
        }

        static object Any(Type type) => type == typeof(string) ? "x"
            : type == typeof(Column) ? InputTables.Pairs.Keys[0]
            : type.IsValueType ? Activator.CreateInstance(Nullable.GetUnderlyingType(type) ?? type)!
            : Array.CreateInstance(type.GenericTypeArguments[0], 0);
    }

    [Fact]
    public async Task Refusals_and_warnings_name_the_controls_of_the_form_and_no_option()
    {
        await Db.AddPairAsync("bolt", vendor: "Acme", buyer: "Plant");
        const string Lots = $"{Names},inspected_on,received_qty,rejected_qty";
        (string Table, string File, string? Form, string Said)[] cases =
        [
            ("pairs", "product,vendor,Zip\nbolt,Acme,1", null,
                "Line 1, Buyer: the column is missing. Add it, or type it under “The same in every row”, or choose"),
            ("pairs", "a_b,c\n1,2", null, "This one has \"a_b\", \"c\""),
            ("pairs", $"{Names},deliveries,delivery_qty,total_cost\n{Bolt},1,2,3", null, "this is a list of plans"),
            ("pairs", $"{Names},setup_cost\n{Bolt},1.500", null, "Choose “Decimal point” for 1.5, or choose “Deci"),
            ("pairs", $"{Names},defect_rate\n{Bolt},2", null, "with the unit “%” for \"defect_rate\" under"),
            ("pairs", $"{Names},lead_time_days\n{Bolt},86400", null, "with the unit “seconds”"),
            ("pairs", $"{Names},setup_cost (kg)\n{Bolt},1", null, "under “Columns”"),
            ("pairs", $"{Names},setup_cost\n{Bolt},€5", null, "type it under “The same in every row”"),
            ("pairs", $"{Names}\n{Bolt}\n,Acme,Plant", null, "tick “Skip incomplete rows”"),
            ("pairs", $"{Names},Monthly\n{Bolt},1", $"{Keys}&column.3=annual_demand", "with the unit “per month”"),
            ("pairs", $"{Names},Zip\n{Bolt},1", $"{Keys}&column.3=buyer", "Keep one in “Columns”"),
            ("pairs", $"{Names}\n{Bolt}", $"{Keys}&set.buyer=X", "Take it out of “The same in every row”"),
            ("pairs", $"{Names}\n{Bolt}", $"{Keys}&set.setup_cost=much", "The value for “Setup cost” in “The same"),
            ("pairs", $"{Names}\n{Bolt}", "sheet=One", "Empty “Sheet”"),
            ("pairs", $"{Names}\n{Bolt}", "encoding=runes", "“Encoding” \"runes\" is unknown"),
            ("inspections", $"{Lots}\n{Bolt},03/04/2026,9,1", null, "Choose “Day, month, year” for 2026-04-03"),
            ("inspections", $"{Lots}\n{Bolt},2026-04-03,0,0", null, "out with “Read only some rows”"),
            ("inspections", $"{Lots}\n{Bolt},2026-04-03,9,", null, "ick “Empty means 0” beside “Rejected”"),
            ("stock", $"{Names},on_hand\n{Bolt},5\n{Bolt},6", null, "tick “Add up repeated rows”"),
            ("stock", $"{Names},on_hand\nnut,Acme,Plant,5", null, "tick “Skip unknown pairs”"),
            ("pairs", $"{Names},Date,Qty,Rejects\n{Bolt},,,", null, "choose “Inspections” under “Table”"),
            ("pairs", $"{Names}\nbolt,Apex,Plant", null, "rename \"Acme\" to \"Apex\""),
            ("stock", $"{Names},on_hand\nnut,Acme,Plant,5", null, "tick “Add unknown pairs”"),
        ];

        foreach (var (table, file, form, expected) in cases)
        {
            var choices = form is null ? new Choices(TableWords.Named(table)) : Posted(table, form);
            string said = Said(await TryAsync(new MemoryStream(Encoding.UTF8.GetBytes(file)), choices));
            Assert.True(said.Contains(expected) && !said.Contains("--"), $"Expected {expected} in:\n{said}");
        }
    }

    [Fact]
    public async Task Faults_that_differ_only_in_line_and_value_go_together()
    {
        var file = new MemoryStream(Encoding.UTF8.GetBytes($"{Names},defect_rate\na,V,B,2\nb,V,B,low\nc,V,B,4.5"));

        var trial = await TryAsync(file, new Choices(InputTables.Pairs));

        Assert.Equal(
            [[2L, 4L], [3L]],
            trial.Remarks.FaultsByKind().Select(faults => Array.ConvertAll(faults, fault => fault.Place!.Line)));
    }

    private static string Said(Trial trial)
    {
        var (refusal, faults, warnings, notices) = trial.Remarks;
        Finding?[] findings = [refusal, .. faults, .. warnings, .. notices];
        return string.Join('\n', findings.OfType<Finding>().Select(PageWording.Instance.Say));
    }

    private static FormCollection Fields(string query) => new(QueryHelpers.ParseQuery(query));

    private static Choices Posted(string table, string query) =>
        Choices.Of(Fields($"table={table}&basis={table}//&{query}"));

    private async Task<List<string>> StoredUsageAsync(Trial trial)
    {
        Assert.True(await trial.RunAsync(trial.Seal, isConfirmed: false, "test", default) is not null, Said(trial));
        return await Db.QueryAsync<string>("select concat_ws(' ', used_on, days, qty) from hsu.usage order by 1");
    }

    private async Task<Trial> TryAsync(Stream file, Choices choices)
    {
        var trial = new Trial(Db.Database, new HeldUpload("a.csv", choices) { Content = file }, InProcess.Today, 1);
        await trial.RunAsync(default);
        return trial;
    }
}
