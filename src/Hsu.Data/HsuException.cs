namespace Hsu.Data;

/// <summary>
/// A failure whose message is complete for the user: it names the cause and the remedy, and holds no secret.
/// </summary>
public class HsuException(string message, Exception? cause = null) : Exception(message, cause);
