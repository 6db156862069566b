using Hsu.Worker.Commands;

namespace Hsu.Worker.Tests.Files;

public sealed class OutputFileTests
{
    /// <summary>No byte of the old file is touched, so a disk that fills up halfway cannot harm it.</summary>
    [Fact]
    public async Task An_old_file_is_replaced_whole_and_keeps_its_link_and_its_mode()
    {
        using var folder = new TempFolder();
        string real = folder.Write("real.csv", "the old rows"), link = folder.PathOf("link.csv");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(real, Private);
        File.CreateSymbolicLink(link, real);
        using var old = new StreamReader(new FileStream(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        await OutputFile.WriteAsync(link, stream => stream.WriteAsync("new"u8.ToArray()).AsTask());

        Assert.Equal("the old rows", await old.ReadToEndAsync());
        Assert.Equal(("new", Private), (File.ReadAllText(real), File.GetUnixFileMode(real)));
        Assert.Equal(real, new FileInfo(link).LinkTarget);
        Assert.Equal(2, Directory.GetFiles(folder.Path).Length);
    }

    [Fact]
    public async Task An_old_file_survives_rows_that_end_in_a_fault()
    {
        using var folder = new TempFolder();
        string path = folder.Write("pairs.csv", "the old rows");

        await Assert.ThrowsAsync<IOException>(() => OutputFile.WriteAsync(path, async stream =>
        {
            await stream.WriteAsync("half"u8.ToArray());
            throw new IOException("No space left on device");
        }));

        Assert.Equal("the old rows", File.ReadAllText(path));
    }
}
