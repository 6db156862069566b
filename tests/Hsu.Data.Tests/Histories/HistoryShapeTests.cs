using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Data.Tests.Files;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Histories;

/// <summary>Which days each quantity of a history is for. A row is shown as "first day+days=quantity".</summary>
public class HistoryShapeTests
{
    [Theory]
    [InlineData("JAN96,FEB96", "1996-01-01+31=1 1996-02-01+29=2")]
    [InlineData("2026-03,2026-02", "2026-02-01+28=2 2026-03-01+31=1")]
    [InlineData("Mar 2026,April 2026", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("Mär 26,Apr-26", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("03/2026,202604", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("Qty Dec 25,Qty Jan 26", "2025-12-01+31=1 2026-01-01+31=2")]
    [InlineData("2026-03-01,2026-04-01", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("31.03.2026,30.04.2026", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("2026-03-02,2026-03-03", "2026-03-02+1=1 2026-03-03+1=2")]
    [InlineData("2026-W01,2026-W02", "2025-12-29+7=1 2026-01-05+7=2")]
    [InlineData("Week ending 2026-03-08,Week ending 2026-03-15", "2026-03-02+7=1 2026-03-09+7=2")]
    [InlineData("Q4 2025,Q1 2026", "2025-10-01+92=1 2026-01-01+90=2")]
    [InlineData("2024,2025", "2024-01-01+366=1 2025-01-01+365=2")]
    public async Task A_title_names_its_period_beside_columns_that_are_none(string titles, string expected) =>
        Assert.Equal(expected, Shown(await ReadAsync($"Item,Price,{titles},Total\nClip,9,1,2,3")));

    [Theory]
    [InlineData("Month,Qty\n2026-03,1\n2026-04,2", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("Date,Qty\n2026-03-01,1\n2026-04-01,2", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("Posting date,Qty\n2026-03-01,1\n2026-04-01,2", "2026-03-01+1=1 2026-04-01+1=2")]
    [InlineData("Year,Month,Qty\n2026,March,1\n2026,04,2", "2026-03-01+31=1 2026-04-01+30=2")]
    [InlineData("Year,Week,Qty\n2020,53,1\n2021,1,2", "2020-12-28+7=1 2021-01-04+7=2")]
    [InlineData("Week,Qty\n2026-03-02,1\n2026-03-09,2", "2026-03-02+7=1 2026-03-09+7=2")]
    [InlineData("Date,Year,Month,Qty\n2026-03-05,2026,3,1\n2026-03-06,2026,3,2", "2026-03-05+1=1 2026-03-06+1=2")]
    [InlineData("used_on,days,qty\n2026-03-01,10,1\n2026-04-01,1,2", "2026-03-01+10=1 2026-04-01+1=2")]
    [InlineData("Year,Jan,Feb\n2025,1,2\n2026,3,", "2025-01-01+31=1 2025-02-01+28=2 2026-01-01+31=3 2026-02-01+28=")]
    public async Task A_row_has_its_period_in_one_column_or_in_two(string rows, string expected) =>
        Assert.Equal(expected, Shown(await ReadAsync($"Item,{rows.Replace("\n", "\nClip,")}")));

    [Theory]
    [InlineData("Item,Date,Quantity,Unit,Total,\nClip,2026-03-05,1,kg,9.5,")]
    [InlineData("Item,Lead time (months),Price,MOQ,Jan 26,Feb 26\nClip,2,9.5,10,1,2")]
    public async Task What_else_a_file_says_about_its_items_raises_no_question(string file)
    {
        var read = await ReadAsync(file);
        Assert.Equal((1d, 0), (read.Last.First(), read.Warnings.Count));
    }

    [Fact]
    public async Task Dates_that_are_taken_for_months_are_said_to_be_and_can_be_called_days()
    {
        const string File = "Item,Date,Qty\nClip,2026-03-01,1\nClip,2026-04-01,2";
        Assert.Contains(
            (await ReadAsync(File)).Notices,
            notice => notice.EndsWith("pass --set period_length=day.", StringComparison.Ordinal));
        Assert.Equal("2026-03-01+1=1 2026-04-01+1=2", Shown(await ReadAsync(File, "period_length=day")));
    }

    [Theory]
    [InlineData("Item,Nov,Dec,Jan\nClip,1,2,3", "year=2025", "2025-11-01+30=1 2025-12-01+31=2 2026-01-01+31=3")]
    [InlineData("Item,Jan,Dec,Nov\nClip,3,2,1", "year=2026", "2025-11-01+30=1 2025-12-01+31=2 2026-01-01+31=3")]
    [InlineData("Item,Month,Qty\nClip,3,1", "year=2026", "2026-03-01+31=1")]
    [InlineData("Item,W0,W1,W2,W3\nClip,1,2,3,4", "first_period=2026-W02",
        "2026-01-05+7=1 2026-01-12+7=2 2026-01-19+7=3 2026-01-26+7=4")]
    [InlineData("Item,P4,P3,P2,P1\nClip,4,3,2,1", "first_period=2025-11",
        "2025-11-01+30=1 2025-12-01+31=2 2026-01-01+31=3 2026-02-01+28=4")]
    [InlineData("Item,M-4,M-3,M-2,M-1\nClip,1,2,3,4", "latest_period=2026-02",
        "2025-11-01+30=1 2025-12-01+31=2 2026-01-01+31=3 2026-02-01+28=4")]
    [InlineData("Item,last -0,last -1,last -2,last -3\nClip,4,3,2,1", "latest_period=2026-W05",
        "2026-01-05+7=1 2026-01-12+7=2 2026-01-19+7=3 2026-01-26+7=4")]
    public async Task A_year_that_is_not_in_the_file_is_asked_for(string file, string answer, string expected)
    {
        await RefusedAsync(ReadAsync(file), $"--set \"{answer.Split('=')[0]}=...\"");
        Assert.Equal(expected, Shown(await ReadAsync(file, answer)));
    }

    [Fact]
    public async Task Titles_without_a_year_that_come_round_again_are_of_two_years() => Assert.Equal(
        "2025-10-01+92=1 2026-01-01+90=2 2026-04-01+91=3 2026-07-01+92=4 2026-10-01+85=5",
        Shown(await ReadAsync("Item,Q4,Q1,Q2,Q3,Q4\nClip,1,2,3,4,5", "year=2025")));

    [Fact]
    public async Task A_pivot_table_has_its_years_above_and_its_subtotals_count_for_nothing()
    {
        Assert.Equal(
            "2025-11-01+30=1 2025-12-01+31=2 2026-01-01+31=4",
            Shown(await ReadAsync(",2025,,2026\nItem,Nov,Dec,Jan\nClip,1,2,4\nTotal,1,2,4")));
        Assert.Equal(
            "2026-01-01+31=1 2026-02-01+28=2 2026-03-01+31=4",
            Shown(await ReadAsync("Item,Jan 26,Feb 26,Mar 26,Q1 26,2026\nClip,1,2,4,7,7")));
    }

    [Fact]
    public async Task Quantities_and_values_side_by_side_are_asked_about()
    {
        const string File = "Item,Qty Jan 26,Value Jan 26,Qty Feb 26,Value Feb 26\nClip,-1,9,-2,18";
        await RefusedAsync(ReadAsync(File), "--map \"Qty Jan 26=qty\" or --map \"Value Jan 26=qty\"");
        Assert.Equal(
            "2026-01-01+31=1 2026-02-01+28=2",
            Shown(await OfAsync(File, InputTables.Usage, Options() with { Map = ["Qty Jan 26=qty (negated)"] })));
    }

    [Fact]
    public async Task No_row_claims_to_know_a_day_after_today()
    {
        var read = await ReadAsync("Item,Nov 26,Dec 26,Jan 27,Feb 27\nClip,1,2,0,");
        Assert.Equal(("2026-11-01+30=1 2026-12-01+24=2", 0), (Shown(read), read.Warnings.Count));
        Assert.Contains(
            "hsu import own-forecasts", Assert.Single((await ReadAsync("Item,Dec 26,Jan 27\nClip,1,2")).Warnings));
    }

    [Fact]
    public async Task A_gap_between_the_titles_is_doubted() => Assert.Contains(
        "No column lies between \"Mar 25\" and \"Jan 26\"",
        Assert.Single((await ReadAsync("Item,Jan 26,Feb 26,Mar 25\nClip,1,2,3")).Warnings));

    [Theory]
    [InlineData("Item,Jan 26,2026-01\nClip,1,2", "\"Jan 26\" and \"2026-01\", in column C, cover the same days")]
    [InlineData("Item,Jan 26,Feb 26\nClip,1,many", "line 2", "Feb 26", "\"many\"")]
    [InlineData("Item,Year,Month,Qty\nClip,2026,13,1", "line 2", "\"13\" is no date, week or month")]
    [InlineData("Item,Year,Week,Qty\nClip,2025,53,1", "line 2", "\"53\" is no date, week or month")]
    [InlineData("Item,Year,Month,Qty\nClip,soon,3,1", "\"soon\" is no year")]
    [InlineData("Item,Date,Qty\nClip,2026-03-05,", "--empty-as-zero qty")]
    [InlineData("Item,Date,Qty\nClip,,1", "line 2", "Date")]
    [InlineData("Item,Date,Qty\nClip,2026-03-05,1e16", "is above 1e15")]
    [InlineData("Item,used_on,days,qty\nClip,2026-03-05,367,1", "367 is not from 1 to 366")]
    [InlineData("Item,used_on,days,qty\nClip,2026-03-05,7,1\nClip,2026-03-12,,1\nClip,2026-03-13,0,1", "line 4")]
    public async Task A_fault_names_its_place_and_value(string file, params string[] parts) =>
        await RefusedAsync(ReadAsync(file), parts);

    private static ReadOptions Options(params string[] set) =>
        new() { Set = ["buyer=Depot", .. set], Today = new DateOnly(2026, 12, 24) };

    private static Task<ReadFile> ReadAsync(string text, params string[] set) =>
        OfAsync(text, InputTables.Usage, Options(set));

    private static string Shown(ReadFile file) =>
        string.Join(' ', file.Rows.Select(row => $"{row[2]:O}+{row[3]}={row[4]}"));
}
