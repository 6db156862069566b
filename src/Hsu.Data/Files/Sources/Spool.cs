namespace Hsu.Data.Files.Sources;

/// <summary>Makes a pipe readable more than once, without holding it in memory.</summary>
internal static class Spool
{
    /// <summary>A copy of the input in a file that only this user can read, and that no crash leaves behind.</summary>
    public static async Task<Stream> CopyAsync(Stream input, CancellationToken cancel)
    {
        string path = Path.GetTempFileName();
        var copy = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        try
        {
            File.Delete(path);

            // A read from a terminal or a pipe ignores the token.
            await input.CopyToAsync(copy, cancel).WaitAsync(cancel);
            return copy;
        }
        catch
        {
            await copy.DisposeAsync();
            throw;
        }
    }
}
