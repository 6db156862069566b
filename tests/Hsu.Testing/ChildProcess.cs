using System.Diagnostics;
using System.Text;

namespace Hsu.Testing;

/// <summary>A real process whose output is collected. Disposing it ends it.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly Task collecting;

    /// <param name="input">The bytes of its standard input.</param>
    public ChildProcess(ProcessStartInfo start, byte[]? input = null)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        collecting = Task.WhenAll(
            OnOwnThread(() => Feed(input ?? [])),
            OnOwnThread(() => Collect(process.StandardOutput, output)),
            OnOwnThread(() => Collect(process.StandardError, errors)));
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    /// <summary>Its standard error so far.</summary>
    public string Errors => Read(errors);

    /// <summary>Its standard output so far.</summary>
    public string Output => Read(output);

    public async Task<Outcome> EndAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Wait.Deadline);
        await collecting.WaitAsync(Wait.Deadline);
        return new Outcome(process.ExitCode, Output, Errors);
    }

    /// <summary>Sends SIGKILL, and waits for the end.</summary>
    public Task<Outcome> KillAsync()
    {
        process.Kill();
        return EndAsync();
    }

    /// <summary>Sends SIGTERM, and waits for the end.</summary>
    public async Task<Outcome> TerminateAsync()
    {
        using var kill = Process.Start("/bin/sh", ["-c", $"kill -TERM {process.Id}"]);
        await kill.WaitForExitAsync();
        return await EndAsync();
    }

    /// <summary>Waits until standard error holds the text. Fails at once if the process ends without it.</summary>
    public Task SaysAsync(string text) => Wait.UntilAsync(
        async () => Errors.Contains(text, StringComparison.Ordinal)
            || (HasExited && ((await EndAsync()).Errors.Contains(text, StringComparison.Ordinal)
                ? true
                : throw new InvalidOperationException($"The process ended without saying \"{text}\":\n{Errors}"))),
        $"the process says \"{text}\"");

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private static void Collect(StreamReader reader, StringBuilder text)
    {
        // StreamReader would hold back a short read that exactly fills its buffer.
        var decoder = Encoding.UTF8.GetDecoder();
        byte[] bytes = new byte[8192];
        char[] chars = new char[bytes.Length + 4];
        while (reader.BaseStream.Read(bytes) is > 0 and var count)
        {
            lock (text)
            {
                text.Append(chars, 0, decoder.GetChars(bytes, 0, count, chars, 0));
            }
        }
    }

    private void Feed(byte[] input)
    {
        try
        {
            using var stream = process.StandardInput.BaseStream;
            stream.Write(input);
        }
        catch (IOException)
        {
            // The process did not want the rest.
        }
    }
}
