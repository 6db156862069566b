using System.Data.Common;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>
/// A connection setting, read. Its messages never repeat the text, which may hold a password anywhere.
/// </summary>
internal sealed class ConnectionText
{
    public const string Remedy =
        "Write \"Host=HOST;Database=NAME;Username=USER;Password=SECRET\" or \"postgres://USER:SECRET@HOST/NAME\"";

    private string ports = "";
    private bool statesSslMode;

    private ConnectionText()
    {
    }

    /// <summary>
    /// The user's own keywords come later and win. A large run outlasts any fixed command timeout, so dead peers are
    /// found by keepalives. Probing for Kerberos fails noisily where its library is missing. A stated encoding keeps
    /// PGCLIENTENCODING, which Npgsql would announce and then not speak, from garbling names. A larger buffer reads a
    /// million pairs in fewer calls of the system.
    /// </summary>
    public NpgsqlConnectionStringBuilder Settings { get; } = new()
    {
        ApplicationName = "hsu",
        CommandTimeout = 0,
        TcpKeepAlive = true,
        TcpKeepAliveTime = 30,
        TcpKeepAliveInterval = 10,
        NoResetOnClose = true,
        GssEncryptionMode = GssEncryptionMode.Disable,
        ClientEncoding = "UTF8",
        HostRecheckSeconds = 2,
        ReadBufferSize = 64 * 1024,
    };

    public TcpOptions Tcp { get; } = new();

    public Tls Tls { get; private set; } = null!;

    /// <param name="environment">Looks up libpq's variables. Null takes those of this process.</param>
    public static ConnectionText Parse(string text, Func<string, string?>? environment = null)
    {
        var parsed = new ConnectionText();
        text = text.Trim();
        foreach (var (name, value, mayBeShown) in
            ConnectionUrl.IsOne(text) ? ConnectionUrl.Parameters(text) : Keywords(text))
        {
            parsed.Apply(name, value, mayBeShown);
        }

        var settings = parsed.Settings;
        string[] hosts = HostList.Arrange(settings, parsed.ports);
        int sockets = hosts.Count(host => host is ['/' or '@', ..]);

        // Npgsql would ask a Unix socket for keepalives too, and fail. It also takes any timing for a yes.
        if (sockets > 0 || !settings.TcpKeepAlive)
        {
            (settings.TcpKeepAlive, settings.TcpKeepAliveTime, settings.TcpKeepAliveInterval) = (false, 0, 0);
        }
        else if (settings.TcpKeepAliveTime == 0)
        {
            settings.TcpKeepAliveInterval = 0;
        }

        // As in libpq, a Unix socket is never encrypted.
        parsed.Tls = sockets == hosts.Length
            ? Tls.Off
            : Tls.Choose(settings, parsed.statesSslMode, environment ?? Environment.GetEnvironmentVariable);
        return parsed;
    }

    public static UsageException Refusal(string fault, string remedy) =>
        new($"ConnectionStrings:Hsu (or --connection) {fault}. {remedy}.");

    public NpgsqlDataSource CreateSource()
    {
        var builder = new NpgsqlDataSourceBuilder(Settings.ConnectionString)
            .ConfigureTypeLoading(loading => loading.EnableTypeLoading(false));
        Tls.ApplyTo(builder);
        Tcp.ApplyTo(builder);
        return builder.Build();
    }

    /// <summary>An unknown keyword goes unnamed: it may be the tail of a password with a semicolon in it.</summary>
    private static List<(string, string, bool MayBeShown)> Keywords(string text)
    {
        try
        {
            var parsed = new DbConnectionStringBuilder { ConnectionString = text };
            return [.. parsed.Keys.Cast<string>().Select(keyword => (keyword, (string)parsed[keyword], false))];
        }
        catch (ArgumentException)
        {
            throw Refusal("is neither a list of keywords nor a URL", Remedy);
        }
    }

    private void Apply(string name, string text, bool mayBeShown)
    {
        var (keyword, value) = LibpqParameters.Translate(name, text);
        if (keyword.Equals("port", StringComparison.OrdinalIgnoreCase))
        {
            ports = value;
            return;
        }

        if (Tcp.TryTake(keyword, value))
        {
            return;
        }

        if (!Settings.ContainsKey(keyword))
        {
            throw mayBeShown
                ? Refusal($"has the unknown parameter \"{name}\"", "Correct it, or leave it out")
                : Refusal(
                    "has a keyword that Npgsql does not know",
                    $"{Remedy}, with quotes around a value that holds a semicolon");
        }

        try
        {
            Settings[keyword] = value;
            statesSslMode |= keyword.Replace(" ", "").Equals("sslmode", StringComparison.OrdinalIgnoreCase);
        }
        catch (ArgumentException)
        {
            throw Refusal($"has a value for \"{name}\" that Npgsql refuses", "Correct it");
        }
    }
}
