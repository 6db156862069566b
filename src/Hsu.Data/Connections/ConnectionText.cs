using System.Data.Common;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>
/// Reads a connection setting. Its messages never repeat the text, which may hold a password anywhere.
/// </summary>
internal static class ConnectionText
{
    private const string Setting = "ConnectionStrings:Hsu (or --connection)";

    private const string Remedy =
        "Write \"Host=HOST;Database=NAME;Username=USER;Password=SECRET\" or \"postgres://USER:SECRET@HOST/NAME\"";

    /// <summary>The URL parameters of libpq that Npgsql knows under other names.</summary>
    private static readonly Dictionary<string, string> LibpqNames = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["sslmode"] = "SSL Mode",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
    };

    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        // The user's own keywords come later and win. A large run outlasts any fixed command timeout, so dead peers
        // are found by keepalives. Probing for Kerberos fails noisily where its library is missing.
        var settings = new NpgsqlConnectionStringBuilder
        {
            ApplicationName = "hsu",
            CommandTimeout = 0,
            TcpKeepAlive = true,
            TcpKeepAliveTime = 30,
            TcpKeepAliveInterval = 10,
            NoResetOnClose = true,
            GssEncryptionMode = GssEncryptionMode.Disable,
        };

        text = text.Trim();
        bool isUrl = text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase);
        foreach (var (keyword, value) in isUrl ? UrlParts(text) : Keywords(text))
        {
            Apply(settings, keyword, value);
        }

        // Npgsql would ask a Unix socket for keepalives too, and fail.
        if (settings.Host is ['/' or '@', ..])
        {
            (settings.TcpKeepAlive, settings.TcpKeepAliveTime, settings.TcpKeepAliveInterval) = (false, 0, 0);
        }

        // Keywords parted by spaces, as libpq takes them, would all end up in the host, and so in error messages.
        return string.IsNullOrWhiteSpace(settings.Host) || settings.Host.Contains('=')
            ? throw new UsageException($"{Setting} names no usable host. {Remedy}.")
            : settings;
    }

    private static void Apply(NpgsqlConnectionStringBuilder settings, string keyword, string value)
    {
        // An unknown keyword goes unnamed: it may be the tail of a password with a semicolon in it.
        if (!settings.ContainsKey(keyword))
        {
            throw new UsageException(
                $"{Setting} has a keyword that Npgsql does not know. {Remedy}, with quotes around a value that " +
                "holds a semicolon.");
        }

        try
        {
            settings[keyword] = value;
        }
        catch (ArgumentException)
        {
            throw new UsageException($"{Setting} has a value for \"{keyword}\" that Npgsql refuses. Correct it.");
        }
    }

    private static List<(string, string)> Keywords(string text)
    {
        try
        {
            var parsed = new DbConnectionStringBuilder { ConnectionString = text };
            return [.. parsed.Keys.Cast<string>().Select(keyword => (keyword, (string)parsed[keyword]))];
        }
        catch (ArgumentException)
        {
            throw new UsageException($"{Setting} is neither a list of keywords nor a URL. {Remedy}.");
        }
    }

    private static IEnumerable<(string, string)> UrlParts(string text)
    {
        // libpq allows an empty host, with a socket folder in the query; Uri does not.
        string withHost = text.Replace(":///", "://localhost/", StringComparison.Ordinal)
            .Replace("@/", "@localhost/", StringComparison.Ordinal);
        if (!Uri.TryCreate(withHost, UriKind.Absolute, out var url)
            || url.Fragment.Length > 0
            || url.AbsolutePath.Contains('@', StringComparison.Ordinal))
        {
            throw new UsageException(
                $"{Setting} is not a valid URL. {Remedy}, with any of @ / ? # % in the password percent-encoded.");
        }

        string[] credentials = url.UserInfo.Split(':', 2);
        (string Keyword, string Value)[] parts =
        [
            ("Host", url.DnsSafeHost),
            ("Port", url.Port > 0 ? $"{url.Port}" : ""),
            ("Database", url.AbsolutePath.TrimStart('/')),
            ("Username", credentials[0]),
            ("Password", credentials.ElementAtOrDefault(1) ?? ""),
            .. url.Query.TrimStart('?').Split('&').Select(UrlParameter),
        ];
        return parts.Where(part => part.Value.Length > 0)
            .Select(part => (part.Keyword, Uri.UnescapeDataString(part.Value)));
    }

    private static (string, string) UrlParameter(string text)
    {
        string[] parts = text.Split('=', 2);
        string name = Uri.UnescapeDataString(parts[0]), value = parts.ElementAtOrDefault(1) ?? "";
        return (
            LibpqNames.GetValueOrDefault(name, name),
            name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value);
    }
}
