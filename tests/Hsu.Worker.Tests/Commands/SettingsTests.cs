using Hsu.Data;

namespace Hsu.Worker.Tests.Commands;

public sealed class SettingsTests
{
    [Fact]
    public void The_defaults_are_the_documented_ones()
    {
        var settings = InProcess.Settings();

        Assert.Equal(
            ("0 2 * * *", "UTC", 365, 3, null, null, true),
            (settings.Cron, settings.TimeZone.Id, settings.WindowDays, settings.MinLots, settings.HistoryRetentionDays,
                settings.ApiToken, settings.AutoMigrate));
    }

    [Theory]
    [InlineData("Hsu:Schedule:Cron", "nightly", "0 2 * * *")]
    [InlineData("Hsu:Schedule:Cron", "0 25 * * *", "0 2 * * *")]
    [InlineData("Hsu:Schedule:Cron", "0 0 2 1 1 ? 2001", "no time in the future")]
    [InlineData("Hsu:Schedule:Cron", "0 2 30 2 *", "0 2 * * *")]
    [InlineData("Hsu:Schedule:TimeZone", "Mars/Olympus", "Europe/Berlin")]
    [InlineData("Hsu:Quality:WindowDays", "0", "from 1 to 36500")]
    [InlineData("Hsu:Quality:MinLots", "2.5", "whole number")]
    [InlineData("Hsu:HistoryRetentionDays", "-1", "leave it unset")]
    [InlineData("Hsu:AutoMigrate", "yes", "true or false")]
    public void A_wrong_value_is_named_with_its_remedy(string key, string value, string remedy)
    {
        string message = Assert.Throws<UsageException>(() => InProcess.Settings($"{key}={value}")).Message;

        Assert.StartsWith($"{key} is \"{value}\"", message);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void An_unknown_key_gets_the_nearest_and_its_value_stays_unprinted() => Assert.Equal(
        "Hsu:ApiTokn is not a setting. The nearest is Hsu:ApiToken. Correct it or remove it.",
        Assert.Throws<UsageException>(() => InProcess.Settings("Hsu:ApiTokn=hunter2")).Message);
}
