using System.IO.Compression;

namespace Hsu.Data.Files.Writing;

/// <summary>
/// Writes rows as an <c>.xlsx</c> workbook, as they come. Text stays text, so <c>00417</c> keeps its zeros and
/// <c>=1+1</c> is no formula. Rows that a sheet cannot hold go on in the next one, under the same header.
/// </summary>
/// <remarks>
/// MiniExcel 1.47 will not do. It writes synchronously, which an HTTP response refuses, and it leaves out the header
/// when the rows turn out to be none.
/// </remarks>
public static class XlsxExport
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>What a sheet of Excel holds below its header.</summary>
    public const int RowsPerSheet = 1_048_575;

    private const int SendBytes = 1 << 16;

    /// <param name="output">It need not seek, gets only asynchronous writes, and stays open.</param>
    /// <returns>Warnings, where the workbook is past a limit of Excel or of the import.</returns>
    public static Task<List<Finding>> WriteAsync(RowSet rows, Stream output, CancellationToken cancel) =>
        WriteAsync(rows, output, RowsPerSheet, FileLimits.UnpackedBytes, cancel);

    internal static async Task<List<Finding>> WriteAsync(
        RowSet rows, Stream output, int rowsPerSheet, long readableBytes, CancellationToken cancel)
    {
        (long bytes, long longCells) = (0, 0);
        await using var values = rows.Values.GetAsyncEnumerator(cancel);
        bool more = await values.MoveNextAsync();
        using var pending = new Pending();
        using (var zip = new ZipArchive(pending, ZipArchiveMode.Create, leaveOpen: true))
        {
            int sheets = 0;
            do
            {
                using var sheet = new SheetWriter(Part(zip, WorkbookParts.SheetPath(++sheets)), rows.Columns);
                for (int count = 0; more && count < rowsPerSheet; count++)
                {
                    sheet.Write(values.Current);
                    await pending.SendAsync(output, SendBytes, cancel);
                    longCells += values.Current.Count(value => value is string { Length: > FileLimits.CellChars });
                    more = await values.MoveNextAsync();
                }

                bytes += sheet.Bytes;
            }
            while (more);

            foreach (var (path, xml) in WorkbookParts.Around(sheets))
            {
                using var part = new StreamWriter(Part(zip, path));
                part.Write(xml);
            }
        }

        await pending.SendAsync(output, 0, cancel);
        Finding?[] warnings =
        [
            // The workbook's other parts take a little room too.
            bytes > readableBytes - SendBytes ? FileFindings.ExportTooLarge(bytes) : null,
            longCells > 0 ? FileFindings.ExportedCellsTooLong(longCells) : null,
        ];
        return [.. warnings.OfType<Finding>()];
    }

    private static Stream Part(ZipArchive zip, string path) => zip.CreateEntry(path, CompressionLevel.Fastest).Open();

    /// <summary>What the zip has written and the output has not yet got. It denies seeking, as it is emptied.</summary>
    private sealed class Pending : MemoryStream
    {
        public override bool CanSeek => false;

        public async ValueTask SendAsync(Stream output, int atLeast, CancellationToken cancel)
        {
            if (Length >= atLeast)
            {
                await output.WriteAsync(GetBuffer().AsMemory(0, (int)Length), cancel);
                SetLength(0);
            }
        }
    }
}
