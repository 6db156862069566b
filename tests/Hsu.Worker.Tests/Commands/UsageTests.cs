namespace Hsu.Worker.Tests.Commands;

public sealed class UsageTests : DatabaseTest
{
    [Theory]
    [InlineData("ruun", "The nearest is \"run\"")]
    [InlineData("run --as-of 31/12/2026", "--as-of is \"31/12/2026\"")]
    [InlineData("run --product nothing", "No pair has product \"nothing\"")]
    [InlineData("plans --format xml", "table, csv or json")]
    [InlineData("runs --limit 0", "--limit is 0")]
    [InlineData("run --Hsu:Quality:MinLots=few", "Hsu:Quality:MinLots is \"few\"")]
    [InlineData("run --conection Host=a;Password=hunter2", "(hidden)")]
    public async Task Wrong_usage_gives_one_line_and_exit_code_2(string arguments, string words)
    {
        var outcome = (await Cli.RunAsync(arguments.Split(' '))).Exits(2);

        Assert.Contains(words, Assert.Single(outcome.Errors.Trim().Split('\n')));
        Assert.DoesNotContain("hunter2", outcome.Errors);
        Assert.Empty(outcome.Output);
        Assert.Equal(0, await Db.SingleAsync<int>("select count(*) from hsu.runs"));
    }

    [Theory]
    [InlineData("run", "Password=hunter2", "refused the login")]
    [InlineData("serve", "Password=hunter2", "refused the login")]
    [InlineData("plans", "Database=missing", "\"missing\" does not exist")]
    [InlineData("run", "Port={free}", "Cannot reach PostgreSQL")]
    public async Task A_connection_that_fails_gives_one_line_and_no_secret(string command, string change, string words)
    {
        string connection = $"{Db.ConnectionString};{change.Replace("{free}", $"{Loopback.FreePort()}")}";
        string errors = (await Cli.RunAsync(command, "--connection", connection)).Exits(1).Errors;

        Assert.Contains(words, Assert.Single(errors.Trim().Split('\n')));
        Assert.DoesNotContain("hunter2", errors);
        Assert.DoesNotContain(Db.Server.Password, errors);
    }

    [Fact]
    public async Task Arguments_beat_the_environment_which_beats_the_file()
    {
        Cli.Folder.Write("appsettings.json", """{ "Hsu": { "Quality": { "MinLots": "file" } } }""");
        Assert.Contains("\"file\"", (await Cli.RunAsync("run")).Exits(2).Errors);
        Cli.Environment["Hsu__Quality__MinLots"] = "environment";
        Assert.Contains("\"environment\"", (await Cli.RunAsync("run")).Exits(2).Errors);
        (await Cli.RunAsync("run", "Hsu:Quality:MinLots=4")).Exits(0);

        Cli.Folder.Write("appsettings.json", "{\n\"ConnectionStrings\": hunter2 }");
        Assert.EndsWith("appsettings.json has a mistake on line 2. Correct the file.\n", (await Cli.RunAsync("run"))
            .Exits(2).Errors);
    }
}
