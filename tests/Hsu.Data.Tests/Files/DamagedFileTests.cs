using System.IO.Compression;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

/// <summary>A copy that was interrupted has its full size, and zeros where it was never written.</summary>
public class DamagedFileTests
{
    private static readonly byte[] Text = Encoded(
        $"{PairKeys};annual_demand\n" + string.Concat(Enumerable.Range(1, 60).Select(n => $"P{n};V;B;{n * 7919}\n")),
        "utf-8");

    [Fact]
    public async Task A_gzip_file_that_ends_in_zeros_is_refused_wherever_they_start()
    {
        byte[] packed = Gzipped(Text);
        foreach (byte[] whole in new[] { packed, [.. packed, .. packed] })
        {
            int last = Array.FindLastIndex(whole, each => each != 0);
            await Assert.AllAsync(
                Enumerable.Range(2, last - 1),
                cut => RefusedAsync(OfAsync(Zeroed(whole, cut)), "damaged or cut short"));
        }
    }

    [Fact]
    public async Task A_gzip_file_may_end_with_an_empty_part()
    {
        byte[] empty = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        Assert.Equal(60, (await OfAsync([.. Gzipped(Text), .. empty])).Rows.Count);
        await RefusedAsync(OfAsync(empty), "is empty");
    }

    [Fact]
    public async Task A_text_file_that_ends_in_zeros_is_refused()
    {
        await RefusedAsync(OfAsync(Zeroed(Text, Text.Length - 3)), "zero bytes in line 61");
        await RefusedAsync(OfAsync(Zeroed(Text, Array.IndexOf(Text, (byte)'\n', 100) + 1)), "zero bytes");
    }

    [Fact]
    public async Task An_OpenDocument_spreadsheet_is_called_that()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            zip.CreateEntry("content.xml");
        }

        await RefusedAsync(OfAsync(bytes.ToArray()), "(.ods)", "Save it as .xlsx");
    }

    private static byte[] Zeroed(byte[] bytes, int from) => [.. bytes[..from], .. new byte[bytes.Length - from]];
}
