using System.Diagnostics;

namespace Hsu.Worker.Terminal;

/// <summary>
/// Shows a count on standard error while work goes on: one line that rewrites itself on a terminal, and a plain line
/// every few seconds elsewhere. Work that ends quickly shows nothing.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly bool OnTerminal =
        !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    private static int shownLength;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly string what;
    private readonly Timer timer;
    private long count;
    private bool ended;

    /// <param name="what">What is being counted, such as "pairs read".</param>
    public Progress(string what)
    {
        this.what = what;
        timer = new Timer(_ => Show(), null, dueTime: OnTerminal ? 400 : 2000, period: OnTerminal ? 200 : 5000);
    }

    /// <summary>Cheap enough to call for every row, from any thread.</summary>
    public void Report(long done) => Volatile.Write(ref count, done);

    public void Dispose()
    {
        timer.Dispose();
        lock (Console.Error)
        {
            ended = true;
            Erase();
        }
    }

    /// <summary>
    /// Takes the line off the terminal, to make room for another. The caller has locked standard error.
    /// </summary>
    internal static void Erase()
    {
        if (shownLength > 0)
        {
            Console.Error.Write($"\r{new string(' ', shownLength)}\r");
            shownLength = 0;
        }
    }

    private void Show()
    {
        string line = $"{Volatile.Read(ref count):N0} {what} in {Stopwatch.GetElapsedTime(started).TotalSeconds:N0} s";
        lock (Console.Error)
        {
            if (!ended)
            {
                Console.Error.Write(OnTerminal ? $"\r{line.PadRight(shownLength)}" : $"{line}\n");
                shownLength = OnTerminal ? Math.Max(shownLength, line.Length) : 0;
            }
        }
    }
}
