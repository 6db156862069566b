using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Terminal;

/// <summary>
/// Prints what comes from the database only once all of it has been read. An open pager would otherwise keep the
/// transaction open, and with it the locks that a run may need.
/// </summary>
internal static class StandardOutput
{
    /// <summary>More than this waits in a temporary file.</summary>
    private const int BytesInMemory = 4 << 20;

    public static async Task WriteAsync(Func<Stream, Task> write, CancellationToken cancel)
    {
        await using var waiting = new FileBufferingWriteStream(BytesInMemory);
        await write(waiting);
        await using var output = Shell.Current.OpenOutput();
        await waiting.DrainBufferAsync(output, cancel);
    }
}
