using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>The file that <c>--output</c> names. An old one survives any failure, a full disk included.</summary>
internal static class OutputFile
{
    public static async Task WriteAsync(string typed, Func<Stream, Task> write)
    {
        // All rows are read first, so that a fault of the database is not blamed on the file.
        await using var draft = await TemporaryFile.FillAsync(write);
        draft.Position = 0;
        string path = Shell.Current.PathOf(typed);
        try
        {
            await SaveAsync(draft, new FileInfo(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder"
                : fault is DirectoryNotFoundException ? "there is no such folder"
                : fault.Message.Split(" : '")[0].TrimEnd('.');
            throw new UsageException($"Cannot write \"{typed}\": {cause}. Give --output a file that you can write.");
        }
    }

    private static async Task SaveAsync(Stream draft, FileInfo named)
    {
        if (named.Exists)
        {
            await using var existing = named.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (!existing.CanSeek || existing.Length == 0)
            {
                // A pipe, a device or an empty file has nothing to lose.
                await draft.CopyToAsync(existing);
                return;
            }
        }

        // The rows go beside the old file, and take its name only once they are all on the disk.
        string target = named.LinkTarget is null ? named.FullName : named.ResolveLinkTarget(true)!.FullName;
        string successor = Path.Combine(Path.GetDirectoryName(target)!, $".hsu-{Guid.NewGuid():N}.tmp");
        try
        {
            await using (var file = new FileStream(successor, FileMode.CreateNew, FileAccess.Write))
            {
                if (named.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
                }

                await draft.CopyToAsync(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(successor, target, overwrite: true);
        }
        catch (UnauthorizedAccessException) when (named.Exists)
        {
            // The user may write the file, but not its folder.
            await using var file = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.Read, 0);
            await OverwriteAsync(draft, file);
        }
        finally
        {
            if (File.Exists(successor))
            {
                File.Delete(successor);
            }
        }
    }

    /// <summary>Writes the part that needs new room first, so that a full disk shows before a byte is lost.</summary>
    private static async Task OverwriteAsync(Stream draft, FileStream file)
    {
        long oldLength = file.Length;
        try
        {
            draft.Position = file.Position = Math.Min(oldLength, draft.Length);
            await draft.CopyToAsync(file);
            file.Flush(flushToDisk: true);
        }
        catch (IOException)
        {
            file.SetLength(oldLength);
            throw;
        }

        draft.Position = file.Position = 0;
        await draft.CopyToAsync(file);
        file.SetLength(draft.Length);
    }
}
