namespace Hsu.Data;

/// <summary>The user asked for something wrong: a bad setting, argument or file. Trying again would not help.</summary>
public class UsageException(string message, Exception? cause = null) : HsuException(message, cause);
