namespace Hsu.Worker.Terminal;

/// <summary>A line for the user that is not a result, and so goes to standard error.</summary>
internal static class Notice
{
    public static void Write(string line)
    {
        lock (Console.Error)
        {
            Progress.Erase();
            Console.Error.WriteLine(TerminalText.Safe(line));
        }
    }
}
