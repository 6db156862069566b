using OpenMcdf;

namespace Hsu.Data.Files.Sources;

/// <summary>
/// Looks into the records of an <c>.xls</c> workbook ([MS-XLS] 2.4) for what ExcelDataReader does not tell: where the
/// values end, and which cells hold an error, which it would pass off as empty.
/// </summary>
internal static class BinaryWorkbook
{
    private const ushort Formula = 0x06, End = 0x0A, Password = 0x2F, SheetEntry = 0x85, NumberRun = 0xBD;
    private const ushort RichText = 0xD6, SharedText = 0xFD, Number = 0x203, Text = 0x204, FlagOrError = 0x205;
    private const ushort ShortNumber = 0x27E, Epoch = 0x22, Start = 0x809;

    /// <summary>
    /// For each worksheet, its errors from the top and then its last cell. Rows count from 1 and columns from 0.
    /// </summary>
    public static List<(long Row, int Column, string? Error)[]> Sheets(
        Stream stream, string name, out bool countsFrom1904)
    {
        // OpenMcdf writes to any stream that lets it.
        using var storage = RootStorage.Open(new ReadOnlyStream(stream) { Position = 0 });
        if (!storage.TryOpenStream("Workbook", out var part) && !storage.TryOpenStream("Book", out part))
        {
            throw Unreadable(name);
        }

        using var book = new BinaryReader(new BufferedStream(part));
        var globals = Records(book, 0).Where(record => record.Type is Password or SheetEntry or Epoch).ToList();
        countsFrom1904 = globals.Exists(record => record is (Epoch, [1, ..]));
        return globals.Exists(record => record.Type == Password)
            ? throw Unreadable(name)
            : [.. globals.Where(IsWorksheet).Select(entry => Cells(book, BitConverter.ToUInt32(entry.Data)))];

        static bool IsWorksheet((ushort Type, byte[] Data) entry) => entry.Type == SheetEntry && entry.Data[5] == 0;
    }

    private static RefusalException Unreadable(string name) => new(FileFindings.Password(name));

    private static bool HoldsValue(ushort type) =>
        type is Formula or NumberRun or RichText or SharedText or Number or Text or FlagOrError or ShortNumber;

    private static (long Row, int Column, string? Error)[] Cells(BinaryReader book, long start)
    {
        List<(long Row, int Column, string? Error)> errors = [];
        (long lastRow, int lastColumn) = (0, -1);
        foreach (var (type, data) in Records(book, start).Where(record => HoldsValue(record.Type)))
        {
            long row = BitConverter.ToUInt16(data) + 1;
            int column = BitConverter.ToUInt16(data, type == NumberRun ? data.Length - 2 : 2);
            (lastRow, lastColumn) = (Math.Max(lastRow, row), Math.Max(lastColumn, column));
            if (type == FlagOrError && data[7] == 1)
            {
                errors.Add((row, column, ErrorText(data[6])));
            }
            else if (type == Formula && data[6..14] is [2, _, var code, _, _, _, 0xFF, 0xFF])
            {
                errors.Add((row, column, ErrorText(code)));
            }
        }

        return [.. errors.OrderBy(cell => cell.Row), (lastRow, lastColumn, null)];
    }

    /// <summary>The records of the part that starts here, without those of any chart inside it.</summary>
    private static IEnumerable<(ushort Type, byte[] Data)> Records(BinaryReader book, long start)
    {
        book.BaseStream.Position = start;
        int depth = 0;
        do
        {
            ushort type = book.ReadUInt16();
            byte[] data = book.ReadBytes(book.ReadUInt16());
            depth += type == Start ? 1 : type == End ? -1 : 0;
            if (depth == 1)
            {
                yield return (type, data);
            }
        }
        while (depth > 0);
    }

    private static string ErrorText(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
}
