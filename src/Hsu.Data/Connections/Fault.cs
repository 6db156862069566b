using System.Net.Sockets;
using Npgsql;

namespace Hsu.Data.Connections;

/// <summary>Tells a passing fault from a lasting one, and puts either in one line.</summary>
public static class Fault
{
    /// <summary>
    /// Whether the same work may well succeed a little later: a lost connection, a restart, a deadlock.
    /// </summary>
    public static bool IsPassing(Exception fault) =>
        Cause(fault) is NpgsqlException { IsTransient: true }
            or PostgresException { SqlState: PostgresErrorCodes.ProtocolViolation };

    /// <summary>Whether the database, rather than Hsu or the user, is where the fault arose.</summary>
    public static bool IsOfDatabase(Exception fault) => Cause(fault) is not null;

    /// <summary>The cause and the remedy, with no stack trace and no secret.</summary>
    public static string Describe(Exception fault) => (fault is HsuException ? fault.Message : Cause(fault) switch
    {
        PostgresException { SqlState: ['2', '8', ..] } refusal =>
            $"PostgreSQL refused the login: {refusal.MessageText}. Check the user name and password in " +
            "ConnectionStrings:Hsu.",
        PostgresException { SqlState: PostgresErrorCodes.InvalidCatalogName } missing =>
            $"PostgreSQL says {missing.MessageText}. Create it, or correct ConnectionStrings:Hsu.",
        PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } denied =>
            $"PostgreSQL says {denied.MessageText}. Connect as the role that owns the schema, or grant the right.",
        PostgresException error => $"PostgreSQL error {error.SqlState}: {error.MessageText}.",
        { InnerException: SocketException or TimeoutException or IOException } lost =>
            $"Cannot reach PostgreSQL: {lost.Message} ({lost.GetBaseException().Message.TrimEnd('.')}). Check that " +
            "the server is up, and the host and port in ConnectionStrings:Hsu.",
        { } other => $"Cannot use PostgreSQL: {other.Message.TrimEnd('.')}. Check ConnectionStrings:Hsu.",
        null => fault is IOException or UnauthorizedAccessException
            ? fault.Message
            : $"Unexpected {fault.GetType().Name}: {fault.Message}",
    }).ReplaceLineEndings(" ");

    private static NpgsqlException? Cause(Exception? fault) => fault switch
    {
        null => null,
        NpgsqlException own => own,

        // Npgsql lets a failed name lookup through unwrapped.
        SocketException lookup => new NpgsqlException("Failed to find the host", lookup),
        _ => Cause(fault.InnerException),
    };
}
