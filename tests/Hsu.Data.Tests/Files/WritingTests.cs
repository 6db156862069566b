using ClosedXML.Excel;
using Hsu.Data.Files;
using Hsu.Data.Files.Writing;
using Hsu.Data.Inputs;

namespace Hsu.Data.Tests.Files;

public sealed class WritingTests
{
    private static readonly string[] Names =
    [
        "00417", "=1+1", "'=1+1", "''-5", "'quoted'", "@home", "=\"007\"", "Müller & <Söhne>", "a_x0041_b", "a\r\nb",
        "+49 30", "a,b;c", "NULL",
    ];

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Names_and_figures_come_back_as_they_were_written(bool asWorkbook)
    {
        object?[][] rows = [.. Names.Select(object?[] (name, i) => [name, "V", "B", i % 2 == 0, 0.1 + (0.2 * i)])];
        var set = new RowSet(["product", "vendor", "buyer", "active", "setup_cost"], rows.ToAsyncEnumerable());
        using var output = new MemoryStream();

        await (asWorkbook ? XlsxExport.WriteAsync(set, output, Cancel) : CsvExport.WriteAsync(set, output, Cancel));

        output.Position = 0;
        using var file = await TableFile.OpenAsync(output, "file", InputTables.Pairs, cancel: Cancel);
        Assert.Equal(rows, file.Records(new FaultList("file"), null, Cancel).Select(record => record.Values));
    }

    [Fact]
    public async Task A_workbook_that_could_not_be_imported_again_comes_with_a_warning()
    {
        Assert.Empty(await WarningsAsync(32_767, readableBytes: 1 << 20));
        Assert.Contains("1 cell of over 32,767 characters", Assert.Single(await WarningsAsync(32_768, 1 << 20)));
        Assert.Contains("export it as CSV", Assert.Single(await WarningsAsync(32_767, readableBytes: 90_000)));

        static async Task<string[]> WarningsAsync(int length, long readableBytes)
        {
            object?[][] rows = [[new string('x', length)]];
            var table = new RowSet(["reason"], rows.ToAsyncEnumerable());
            return ReadFile.Said(await XlsxExport.WriteAsync(table, Stream.Null, 10, readableBytes, default));
        }
    }

    [Fact]
    public async Task A_workbook_has_typed_cells_and_goes_on_in_another_sheet_when_one_is_full()
    {
        var time = new DateTime(2026, 3, 31, 2, 30, 0, DateTimeKind.Utc);
        object?[][] rows = [["=1+1", 7L], [new DateOnly(2026, 3, 31), time], [null, "00417"]];
        using var response = new AsyncOnlyStream();

        await XlsxExport.WriteAsync(
            new RowSet(["a", "b"], rows.ToAsyncEnumerable()), response, 2, long.MaxValue, Cancel);

        using var book = new XLWorkbook(new MemoryStream(response.ToArray()));
        Assert.Equal(["Part 1 of 2", "Part 2 of 2"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal<XLCellValue>(
            ["a", "b", "=1+1", 7, time.Date, time, "a", "b", "00417"],
            book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.Value));
    }

    [Fact]
    public async Task A_workbook_is_sent_while_its_rows_are_still_coming()
    {
        using var response = new AsyncOnlyStream();
        long sentBeforeLastRow = 0;
        var rows = AsyncEnumerable.Range(0, 20_000).Select(object?[] (i) =>
        {
            sentBeforeLastRow = response.Length;
            return [i, Math.Sqrt(i)];
        });

        await XlsxExport.WriteAsync(new RowSet(["a", "b"], rows), response, Cancel);

        Assert.InRange(sentBeforeLastRow, response.Length / 2, response.Length);
    }

    /// <summary>As strict as the body of an HTTP response.</summary>
    private sealed class AsyncOnlyStream : MemoryStream
    {
        public override bool CanSeek => false;

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Flush() => throw new InvalidOperationException();

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            base.Write(buffer.ToArray(), 0, buffer.Length);
            return ValueTask.CompletedTask;
        }
    }
}
