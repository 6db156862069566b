using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Importing;

/// <summary>Lanes and closed days, which say when a delivery can arrive.</summary>
public class CalendarImportTests : ImportFixture
{
    [Fact]
    public async Task A_closure_is_for_a_vendor_a_buyer_both_or_all_and_one_day_needs_no_end()
    {
        await PairsAsync("\nClip,Acme,Depot");

        await ImportAsync(InputTables.ClosedDays, "Date,Holiday\n2026-12-25,Christmas");
        await ImportAsync(InputTables.ClosedDays, """
            Supplier,Plant,From,To
            Acme,,2027-07-19,2027-08-06
            ,Depot,2026-12-28,2026-12-31
            Acme,Depot,2027-03-01,
            """);

        Assert.Empty(Warnings);
        Assert.Equal(
            [
                "(,,2026-12-25,2026-12-25)", "(,Depot,2026-12-28,2026-12-31)", "(Acme,Depot,2027-03-01,2027-03-01)",
                "(Acme,,2027-07-19,2027-08-06)",
            ],
            await Db.QueryAsync<string>("select c::text from hsu.closed_days c order by closed_from"));

        await RefusedAsync(
            ImportAsync(InputTables.ClosedDays, "From,To\n2027-01-05,2026-01-06"), "line 2", "before the first");
        await ImportAsync(InputTables.ClosedDays, "Supplier,From,To\nAmce,2027-01-05,2028-01-06");
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("over two months", warning),
            warning => Assert.Contains("closes nothing: Amce", warning));
    }

    [Fact]
    public async Task Unknown_titles_do_not_make_a_closure_wider_or_shorter_unsaid()
    {
        await ImportAsync(InputTables.ClosedDays, "Company,Date from,Holiday ends\nAcme,2027-07-19,2027-08-06");

        Assert.EndsWith("--map \"Holiday ends=closed_to\"", Assert.Single(Warnings));
        Assert.Contains(Notices, notice => notice.Contains("each row holds for all"));
    }

    [Fact]
    public async Task A_lanes_days_are_read_as_people_write_them_and_its_money_needs_a_currency()
    {
        await PairsAsync("\nClip,Acme,Depot");

        await ImportAsync(InputTables.Lanes, "vendor,currency,weekdays,truck_cost\nAcme,USD,thursday mon,200\nAmce,,,");

        Assert.Contains("matches no pair, and so changes nothing: Amce", Assert.Single(Warnings));
        Assert.Equal(
            ["Acme Thu,Mon 200", "Amce Mon,Tue,Wed,Thu,Fri"],
            await Db.QueryAsync<string>(
                "select concat_ws(' ', vendor, weekdays, truck_cost) from hsu.lanes order by 1"));
        await RefusedAsync(
            ImportAsync(InputTables.Lanes, "vendor,weekdays,truck_cost,every_weeks\nA,often,,\nB,,200,\nC,,,53"),
            "no list of weekdays", "needs its currency", "not from 1 to 52");
    }
}
