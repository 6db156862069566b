using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>
/// Whether to encrypt, and what to ask of the server's certificate, by libpq's rules. Npgsql's are laxer: it reads no
/// PGSSLMODE, verifies nothing under Prefer and Require, and takes "system" for a file's name.
/// </summary>
/// <param name="Roots">The file of trusted certificates, <see cref="SystemStore"/>, or null to verify nothing.</param>
internal sealed record Tls(SslMode Mode, string? Roots)
{
    public const string SystemStore = "system";

    public static Tls Off { get; } = new(SslMode.Disable, null);

    /// <exception cref="UsageException">The settings contradict each other, or name a missing file.</exception>
    public static Tls Choose(NpgsqlConnectionStringBuilder settings, bool statesMode, Func<string, string?> environment)
    {
        string? named = settings.RootCertificate ?? Variable("PGSSLROOTCERT");
        var mode = statesMode ? settings.SslMode
            : Variable("PGSSLMODE") is { } text ? ModeOf(text)
            : named == SystemStore ? SslMode.VerifyFull
            : SslMode.Prefer;
        if (named == SystemStore && mode != SslMode.VerifyFull)
        {
            throw ConnectionText.Refusal(
                "has sslrootcert=system with a weak sslmode, under which any public certificate would pass",
                "Write sslmode=verify-full");
        }

        if (settings.SslNegotiation == SslNegotiation.Direct && mode < SslMode.Require)
        {
            throw ConnectionText.Refusal("has sslnegotiation=direct with a weak sslmode", "Write sslmode=verify-full");
        }

        if (mode == SslMode.Disable)
        {
            return Off;
        }

        RequireFile("sslrootcert", named == SystemStore ? null : named);
        RequireFile("sslcert", settings.SslCertificate);
        RequireFile("sslkey", settings.SslKey);

        // Where the usual file refuses a server under "prefer", libpq goes on without TLS, which protects even less.
        string usual = Path.Combine(Variable("HOME") ?? "/", ".postgresql", "root.crt");
        string? roots = named ?? (mode >= SslMode.Require && File.Exists(usual) ? usual : null);
        if (roots is null && mode == SslMode.VerifyCA)
        {
            throw ConnectionText.Refusal(
                "has sslmode=verify-ca and no root certificate, so that any public certificate would pass",
                "Set sslrootcert to your authority's file, or write sslmode=verify-full");
        }

        return new Tls(mode, roots ?? (mode == SslMode.VerifyFull ? SystemStore : null));

        string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;
    }

    /// <summary>Npgsql lets its check be replaced only in the modes in which it checks nothing.</summary>
    public void ApplyTo(NpgsqlDataSourceBuilder builder)
    {
        var settings = builder.ConnectionStringBuilder;
        settings.SslMode = Mode > SslMode.Require ? SslMode.Require : Mode;
        settings.RootCertificate = null;
        if (Roots is not null)
        {
            var revocation =
                settings.CheckCertificateRevocation ? X509RevocationMode.Online : X509RevocationMode.NoCheck;
            builder.UseSslClientAuthenticationOptionsCallback(options =>
            {
                options.CertificateChainPolicy = Policy(revocation);
                options.RemoteCertificateValidationCallback =
                    (_, _, chain, errors) => Verify(options.TargetHost, chain, errors);
            });
        }
    }

    private static SslMode ModeOf(string text) => Enum.GetValues<SslMode>().Cast<SslMode?>().FirstOrDefault(mode =>
        text.Replace("-", "").Equals($"{mode}", StringComparison.OrdinalIgnoreCase)) ?? throw new UsageException(
        $"PGSSLMODE is \"{text}\", and it must be disable, allow, prefer, require, verify-ca or verify-full.");

    private static void RequireFile(string parameter, string? path)
    {
        if (path is not null && !File.Exists(path))
        {
            throw new UsageException(
                $"The certificate file \"{path}\", which {parameter} names, is missing or out of reach. Correct " +
                $"ConnectionStrings:Hsu or PG{parameter.ToUpperInvariant()}.");
        }
    }

    /// <summary>Reads the file for each connection, so that a renewed one needs no restart.</summary>
    private X509ChainPolicy Policy(X509RevocationMode revocation)
    {
        var policy = new X509ChainPolicy { RevocationMode = revocation };
        if (Roots == SystemStore)
        {
            return policy;
        }

        try
        {
            policy.TrustMode = X509ChainTrustMode.CustomRootTrust;
            policy.CustomTrustStore.ImportFromPemFile(Roots!);
            if (policy.CustomTrustStore.Count == 0)
            {
                policy.CustomTrustStore.Add(X509CertificateLoader.LoadPkcs12FromFile(Roots!, password: null));
            }

            return policy;
        }
        catch (Exception fault) when (fault is CryptographicException or IOException or UnauthorizedAccessException)
        {
            throw new NpgsqlException(null, new AuthenticationException(
                $"no certificate can be read from \"{Roots}\". Give sslrootcert a readable file in PEM form"));
        }
    }

    /// <summary>Throws where it could say no, since a bare refusal would not say why.</summary>
    private bool Verify(string? host, X509Chain? chain, SslPolicyErrors errors)
    {
        if ((errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) != SslPolicyErrors.None)
        {
            string trusted = Roots == SystemStore ? "the system's store" : $"\"{Roots}\"";
            string reasons =
                string.Join("; ", chain?.ChainStatus.Select(status => status.StatusInformation.Trim()) ?? []);
            throw new AuthenticationException(
                $"the certificate of {host} fails the check against {trusted} ({reasons}). Set sslrootcert to the " +
                "authority that signed it, or renew it");
        }

        return errors == SslPolicyErrors.None || Mode != SslMode.VerifyFull ? true : throw new AuthenticationException(
            $"the certificate is not made out to {host}. Connect by a name that it lists");
    }
}
