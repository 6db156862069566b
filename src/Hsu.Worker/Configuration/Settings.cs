using System.Globalization;
using Hsu.Data;
using Hsu.Data.Importing;
using Hsu.Data.PrivateServer;
using Hsu.Planning;

namespace Hsu.Worker.Configuration;

/// <summary>Every setting, checked. It is not a record, whose ToString would print the secrets.</summary>
internal sealed class Settings
{
    private const string FileName = "appsettings.json";

    /// <summary>A hundred years, which keeps every date within PostgreSQL's range.</summary>
    private const int MostDays = 36_500;

    private const int MostMonths = 1200;

    private readonly HashSet<string> known = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="UsageException">A setting is wrong or unknown.</exception>
    public Settings(IConfiguration source)
    {
        Source = source;
        Connection = Text("ConnectionStrings:Hsu");
        DataDirectory = Text("Hsu:DataDirectory") ?? (OperatingSystem.IsWindows() ? "" : ServerLease.DefaultDirectory);
        PostgresBinDirectory = Text("Hsu:PostgresBinDirectory");
        AutoMigrate = Flag("Hsu:AutoMigrate") ?? true;
        TimeZone = Zone("Hsu:Schedule:TimeZone") ?? TimeZoneInfo.Utc;
        Cron = Text("Hsu:Schedule:Cron") is { } cron ? Schedule.Checked(cron, TimeZone) : "0 2 * * *";
        WindowDays = Whole("Hsu:Quality:WindowDays", 1, MostDays) ?? 365;
        MinLots = Whole("Hsu:Quality:MinLots", 1, int.MaxValue) ?? QualityEstimator.DefaultMinLots;
        MinMonths = Whole("Hsu:Usage:MinMonths", 1, MostMonths) ?? Forecaster.DefaultMinMonths;
        HorizonDays = Whole("Hsu:HorizonDays", 0, DeliverySchedule.MostHorizonDays) ?? 91;
        HistoryRetentionDays = Whole("Hsu:HistoryRetentionDays", 1, MostDays);
        UndoDays = Whole("Hsu:UndoDays", 0, MostDays) ?? ImportOptions.DefaultUndoDays;
        ApiToken = Token("Hsu:ApiToken");
        RunRequestsPerMinute = Whole("Hsu:RunRequestsPerMinute", 1, int.MaxValue) ?? 30;
        MaxUpsetShare = Share("Hsu:Guard:MaxUpsetShare");
        AllowEdits = Flag("Hsu:AllowEdits") ?? false;
        RefuseUnknown();
    }

    /// <summary>
    /// All configuration, for the parts of .NET that read their own: logging, Kestrel, OpenTelemetry.
    /// </summary>
    public IConfiguration Source { get; }

    /// <summary>Null means the private server. Never print it.</summary>
    public string? Connection { get; }

    public string DataDirectory { get; }

    public string? PostgresBinDirectory { get; }

    public bool AutoMigrate { get; }

    public string Cron { get; }

    public TimeZoneInfo TimeZone { get; }

    public int WindowDays { get; }

    public int MinLots { get; }

    /// <summary>The months of usage that it takes to overrule a stated demand.</summary>
    public int MinMonths { get; }

    /// <summary>The days after a run's on which the delivery schedule still lists orders.</summary>
    public int HorizonDays { get; }

    /// <summary>Null keeps everything.</summary>
    public int? HistoryRetentionDays { get; }

    /// <summary>How long a load can be taken back.</summary>
    public int UndoDays { get; }

    /// <summary>Null confines HTTP to loopback. Never print it.</summary>
    public string? ApiToken { get; }

    public int RunRequestsPerMinute { get; }

    /// <summary>Null lets every run publish.</summary>
    public double? MaxUpsetShare { get; }

    public bool AllowEdits { get; }

    /// <summary>
    /// Reads the file in the working folder, then the environment, then the arguments. The last one wins.
    /// </summary>
    /// <param name="connection">The value of <c>--connection</c>.</param>
    /// <param name="variables">Stands in for the environment, where it is given.</param>
    public static Settings Load(
        string[] arguments, string? connection, string folder = "",
        IReadOnlyDictionary<string, string?>? variables = null)
    {
        // An unset shell variable must not send the work to the private database instead.
        if (connection is not null && string.IsNullOrWhiteSpace(connection))
        {
            throw new UsageException("--connection is empty. Give a connection, or leave the option out.");
        }

        var builder = new ConfigurationBuilder();
        string file = Path.GetFullPath(Path.Combine(folder, FileName));
        if (File.Exists(file))
        {
            builder.AddJsonFile(file);
        }

        (variables is null ? builder.AddEnvironmentVariables() : builder.AddInMemoryCollection(variables))
            .AddCommandLine(connection is null ? arguments : [.. arguments, $"ConnectionStrings:Hsu={connection}"]);
        try
        {
            return new Settings(builder.Build());
        }
        catch (InvalidDataException fault)
        {
            // The parser's own message may quote the text, which may be a password.
            string where = fault.GetBaseException() is System.Text.Json.JsonException { LineNumber: { } line }
                ? $"has a mistake on line {line + 1}"
                : "must be one JSON object with no key repeated";
            throw new UsageException($"{file} {where}. Correct the file.", fault);
        }
    }

    /// <summary>These settings, with edits allowed unless the user has said otherwise.</summary>
    public Settings ForDemo() => new(new ConfigurationBuilder()
        .AddInMemoryCollection([new("Hsu:AllowEdits", "true")]).AddConfiguration(Source).Build());

    public DateOnly Today(TimeProvider clock) =>
        DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(clock.GetUtcNow(), TimeZone).DateTime);

    private string? Text(string key)
    {
        known.Add(key);
        return Source[key]?.Trim() is { Length: > 0 } text ? text : null;
    }

    private bool? Flag(string key) => Text(key) is not { } text ? null
        : bool.TryParse(text, out bool flag) ? flag
        : throw new UsageException($"{key} is \"{text}\", and it must be true or false.");

    private int? Whole(string key, int least, int most) => Text(key) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most ? number
        : throw new UsageException(
            $"{key} is \"{text}\", and it must be a whole number from {least} " +
            $"{(most < int.MaxValue ? $"to {most}" : "up")}. Correct it, or leave it unset.");

    private double? Share(string key) => Text(key) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double share)
            && share is >= 0 and <= 1 ? share
        : throw new UsageException(
            $"{key} is \"{text}\", and it must be a fraction from 0 to 1: a fifth is 0.2. Correct it, or unset it.");

    private TimeZoneInfo? Zone(string key) => Text(key) is not { } text ? null
        : TimeZoneInfo.TryFindSystemTimeZoneById(text, out var zone) ? zone
        : throw new UsageException(
            $"{key} is \"{text}\", and this machine knows no such time zone. Use an IANA name such as " +
            "Europe/Berlin, and check that the tzdata package is installed.");

    private string? Token(string key) => Text(key) is not { } text ? null
        : text.All(c => c is >= ' ' and <= '~') ? text
        : throw new UsageException(
            $"{key} has a character that an HTTP header cannot carry. Use printable ASCII, such as the output of " +
            "\"openssl rand -hex 32\".");

    /// <summary>A mistyped key would otherwise leave its default in force without a word.</summary>
    private void RefuseUnknown()
    {
        foreach (var (key, value) in Source.GetSection("Hsu").AsEnumerable())
        {
            if (key.Contains(':') && !string.IsNullOrEmpty(value) && !known.Contains(key))
            {
                throw new UsageException(
                    $"{key} is not a setting. The nearest is {Spelling.Nearest(key, known)}. Correct it or remove it.");
            }
        }
    }
}
