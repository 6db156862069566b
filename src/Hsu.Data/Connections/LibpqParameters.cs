namespace Hsu.Data.Connections;

/// <summary>What the parameters of libpq, in which URLs are written, mean to Npgsql.</summary>
internal static class LibpqParameters
{
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["sslnegotiation"] = "SSL Negotiation",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["fallback_application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    private static readonly Dictionary<string, string> LoginMethods = new()
    {
        ["password"] = "Password",
        ["md5"] = "MD5",
        ["gss"] = "GSS",
        ["sspi"] = "SSPI",
        ["scram-sha-256"] = "ScramSHA256",
        ["none"] = "None",
    };

    /// <summary>Those that Npgsql has no counterpart for, and that it would be unsafe to pass over.</summary>
    private static readonly HashSet<string> Unsupported =
    [
        "hostaddr", "service", "replication", "requirepeer", "requiressl", "gsslib", "gssdelegation", "sslcertmode",
        "sslcompression", "sslcrl", "sslcrldir", "sslsni", "ssl_min_protocol_version", "ssl_max_protocol_version",
        "min_protocol_version", "max_protocol_version", "sslkeylogfile",
    ];

    /// <summary>The keyword and value for Npgsql. A name that is not libpq's passes as it is.</summary>
    /// <exception cref="UsageException">Hsu cannot do what the parameter asks.</exception>
    public static (string Keyword, string Value) Translate(string name, string value) => (name, value) switch
    {
        ("sslmode", _) => ("SSL Mode", value.Replace("-", "", StringComparison.Ordinal)),
        ("ssl", "true") => ("SSL Mode", "Require"),
        ("require_auth", _) => ("Require Auth", string.Join(',', value.Split(',').Select(LoginMethod))),
        ("keepalives", "0" or "1") => ("TCP Keepalive", $"{value == "1"}"),
        ("keepalives", _) => throw ConnectionText.Refusal("has a wrong value for \"keepalives\"", "Write 0 or 1"),
        ("load_balance_hosts", _) =>
            ("Load Balance Hosts", value switch { "random" => "true", "disable" => "false", _ => value }),
        ("client_encoding", _) => value.ToUpperInvariant() is "UTF8" or "UTF-8" or "UNICODE" or "AUTO"
            ? ("Client Encoding", "UTF8")
            : throw ConnectionText.Refusal(
                "has a \"client_encoding\" that Hsu cannot honour: it always speaks UTF8, whatever the database " +
                "stores",
                "Write UTF8, or leave it out"),
        _ when Unsupported.Contains(name) =>
            throw ConnectionText.Refusal($"has the parameter \"{name}\", which Hsu cannot honour", "Leave it out"),
        _ => (Keywords.GetValueOrDefault(name, name), value),
    };

    /// <summary>One entry of <c>require_auth</c>, in which a leading "!" forbids the method.</summary>
    private static string LoginMethod(string entry) =>
        entry is ['!', .. var method] ? $"!{LoginMethod(method)}" : LoginMethods.GetValueOrDefault(entry, entry);
}
