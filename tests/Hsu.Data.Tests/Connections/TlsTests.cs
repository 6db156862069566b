using Dapper;
using Hsu.Data.Connections;
using Npgsql;

namespace Hsu.Data.Tests.Connections;

public sealed class TlsTests
{
    private const string Encrypted = "encrypted";
    private const string Plain = "plain";
    private const string Untrusted = "TLS to PostgreSQL failed: the certificate of 127.0.0.1 fails the check against";
    private const string Misnamed = "TLS to PostgreSQL failed: the certificate is not made out to localhost";

    [Fact]
    public async Task The_certificate_is_verified_whenever_libpq_would()
    {
        await using var tls = await TlsServer.StartAsync();
        using var home = new TempFolder();
        Directory.CreateDirectory(home.PathOf(".postgresql"));
        File.Copy(tls.Stranger, home.PathOf(".postgresql/root.crt"));
        string byName = $"localhost:{tls.Db.Server.Port}";
        (string Url, string Variable, string Expected)[] cases =
        [
            (tls.Db.Url(), "", Encrypted),
            (tls.Db.Url("sslmode=require"), "", Encrypted),
            (tls.Db.Url($"sslmode=require&sslrootcert={tls.Signer}"), "", Encrypted),
            (tls.Db.Url($"sslmode=require&sslrootcert={tls.Stranger}"), "", Untrusted),
            (tls.Db.Url($"sslrootcert={tls.Stranger}"), "", Untrusted),
            (tls.Db.Url("sslmode=require"), $"PGSSLROOTCERT={tls.Stranger}", Untrusted),
            (tls.Db.Url("sslmode=require"), $"HOME={home.Path}", Untrusted),
            (tls.Db.Url(), $"HOME={home.Path}", Encrypted),
            (tls.Db.Url(), "PGSSLMODE=verify-full", Untrusted),
            (tls.Db.Url("sslmode=verify-ca"), $"HOME={home.Path}", Untrusted),
            (tls.Db.Url("sslmode=disable"), "PGSSLMODE=verify-full", Plain),
            (tls.Db.Url("sslrootcert=system"), "", $"{Untrusted} the system's store"),
            (tls.Db.Url(), "PGSSLROOTCERT=system", $"{Untrusted} the system's store"),
            (tls.Db.Url($"sslmode=verify-full&sslrootcert={tls.Signer}"), "", Encrypted),
            (tls.Db.Url($"sslmode=verify-ca&sslrootcert={tls.Signer}", byName), "", Encrypted),
            (tls.Db.Url($"sslmode=verify-full&sslrootcert={tls.Signer}", byName), "", Misnamed),
            ($"{tls.Db.ConnectionString};SSL Mode=Require;Root Certificate={tls.Stranger}", "", Untrusted),
            (tls.Db.Url($"sslmode=require&sslrootcert={home.Write("empty", "")}"), "", "TLS to PostgreSQL failed: no"),
        ];

        foreach (var (url, variable, expected) in cases)
        {
            string outcome = await ConnectAsync(url, variable);
            Assert.True(outcome.StartsWith(expected, StringComparison.Ordinal), $"{url} {variable}: {outcome}");
        }
    }

    [Fact]
    public void A_mode_in_the_environment_is_checked_and_leaves_sockets_alone()
    {
        Assert.Contains(
            "PGSSLMODE is \"on\"",
            Assert.Throws<UsageException>(() => ConnectionText.Parse("Host=db", Only("PGSSLMODE=on"))).Message);
        Assert.Equal(Tls.Off, ConnectionText.Parse("Host=/run/postgresql", Only("PGSSLMODE=verify-full")).Tls);
    }

    [Theory]
    [InlineData("postgres://db/plans?sslmode=verify-ca", "")]
    [InlineData("Host=db", "PGSSLMODE=verify-ca")]
    public void Verifying_only_the_signer_needs_a_root_certificate(string text, string variable) => Assert.Contains(
        "verify-ca and no root certificate",
        Assert.Throws<UsageException>(() => ConnectionText.Parse(text, Only(variable))).Message);

    private static Func<string, string?> Only(string variable) =>
        name => variable.Split('=') is [var own, var value] && own == name ? value : null;

    private static async Task<string> ConnectAsync(string url, string variable)
    {
        await using var source = ConnectionText.Parse(url, Only(variable)).CreateSource();
        try
        {
            await using var connection = await source.OpenConnectionAsync();
            return await connection.ExecuteScalarAsync<bool>("select ssl from pg_stat_ssl where pid = pg_backend_pid()")
                ? Encrypted
                : Plain;
        }
        catch (NpgsqlException refusal) when (!Fault.IsPassing(refusal))
        {
            return Fault.Describe(refusal);
        }
    }
}
