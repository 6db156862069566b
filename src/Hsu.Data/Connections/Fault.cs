using System.Net.Sockets;
using System.Security.Authentication;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>Tells a passing fault from a lasting one, and puts either in words.</summary>
public static class Fault
{
    /// <summary>Of several hosts, Npgsql reports those that are of the wrong kind by this text alone.</summary>
    private const string NoSuitableHost = "No suitable host";

    private const string ChooseHost =
        "No host in ConnectionStrings:Hsu both answers and fits target_session_attrs. Those that answer may all be " +
        "standbys, or read-only.";

    /// <summary>
    /// Whether the same work may well succeed a little later: a lost connection, a restart, a deadlock, a failover.
    /// </summary>
    public static bool IsPassing(Exception fault) => Cause(fault) switch
    {
        { InnerException: AggregateException hosts } => hosts.InnerExceptions.Any(IsPassing),
        PostgresException error =>
            error.IsTransient || error.SqlState == PostgresErrorCodes.ProtocolViolation || ReadOnlyFault.Is(error),
        { } other => other.IsTransient || other.Message.StartsWith(NoSuitableHost, StringComparison.Ordinal),
        null => false,
    };

    /// <summary>Whether the database, rather than Hsu or the user, is where the fault arose.</summary>
    public static bool IsOfDatabase(Exception fault) => Cause(fault) is not null;

    /// <summary>Whether the role lacks a right.</summary>
    public static bool IsDenied(Exception fault) =>
        Cause(fault) is PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege };

    /// <summary>The cause and the remedy, with no stack trace and no secret. Only Hsu's own may have lines.</summary>
    public static string Describe(Exception fault) => fault is HsuException ? fault.Message : (Cause(fault) switch
    {
        PostgresException error => Answer(error),
        { InnerException: AggregateException hosts } =>
            string.Join(' ', hosts.InnerExceptions.Select(Describe).Distinct().Prepend(ChooseHost)),
        { InnerException: AuthenticationException refusal } =>
            $"TLS to PostgreSQL failed: {refusal.Message.TrimEnd('.')}.",
        { InnerException: SocketException or TimeoutException or IOException } lost =>
            $"Cannot reach PostgreSQL: {lost.Message} ({lost.GetBaseException().Message.TrimEnd('.')}). Check that " +
            "the server is up, and the host and port in ConnectionStrings:Hsu.",
        { } other when other.Message.StartsWith(NoSuitableHost, StringComparison.Ordinal) => ChooseHost,
        { } other => $"Cannot use PostgreSQL: {other.Message.TrimEnd('.')}. Check ConnectionStrings:Hsu.",
        null => fault is IOException or UnauthorizedAccessException
            ? fault.Message
            : $"Unexpected {fault.GetType().Name}: {fault.Message}",
    }).ReplaceLineEndings(" ");

    private static string Answer(PostgresException error) => error switch
    {
        { SqlState: ['2', '8', ..] } =>
            $"PostgreSQL refused the login: {error.MessageText}. Check the user name and password in " +
            "ConnectionStrings:Hsu.",
        { SqlState: PostgresErrorCodes.InvalidCatalogName } =>
            $"PostgreSQL says {error.MessageText}. Create it, or correct ConnectionStrings:Hsu.",
        { SqlState: PostgresErrorCodes.InsufficientPrivilege } =>
            $"PostgreSQL says {error.MessageText}. Connect as the role that owns the schema, or grant the right.",
        { SqlState: PostgresErrorCodes.UniqueViolation, ConstraintName: "pairs_pkey" } =>
            "The next pair_id is already taken: its sequence is behind, as it is after logical replication. As the " +
            "owner of the schema, run this and try again: select setval(pg_get_serial_sequence('hsu.pairs', " +
            "'pair_id'), max(pair_id)) from hsu_internal.pair_names",
        _ when ReadOnlyFault.Is(error) => ReadOnlyFault.Describe(error),
        _ => $"PostgreSQL error {error.SqlState}: {error.MessageText}.",
    };

    private static NpgsqlException? Cause(Exception? fault) => fault switch
    {
        null => null,
        NpgsqlException own => own,

        // Npgsql lets a failed name lookup through unwrapped.
        SocketException lookup => new NpgsqlException("Failed to find the host", lookup),
        _ => Cause(fault.InnerException),
    };
}
