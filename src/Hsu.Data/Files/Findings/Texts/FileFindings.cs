namespace Hsu.Data.Files;

/// <summary>Findings about a file as a whole: its format, its encoding and its sheets.</summary>
internal static class FileFindings
{
    public static Finding HasFaults(string file, long count, int listed) => count == listed
        ? new($"{file} is refused, with {Excerpt.Count(count, "fault")}:")
        : new($"{file} is refused, with {count:N0} faults. These are the first {listed}:");

    public static Finding HasWarnings(string file, int count) =>
        new($"{file} is refused under {Choice.Strict}, with {Excerpt.Count(count, "warning")}:");

    public static Finding Empty(string file) =>
        new($"{file} is empty. It needs a row of column names, and the data below it.");

    public static Finding DamagedGzip(string file) =>
        new($"{file} is a gzip file that is damaged or cut short. Fetch it again.");

    public static Finding ZeroedText(string file, long line) =>
        new($"{file} has a run of zero bytes in line {line}, so it is damaged or cut short. Fetch it again.");

    public static Finding GzipTooLarge(string file) => new(
        $"{file} unpacks to more than the limit of {FileLimits.UnpackedBytes >> 20:N0} MB or " +
        $"{FileLimits.UnpackedRatio} times its size. If that is right, unpack it first.");

    public static Finding Binary(string file) =>
        new($"{file} is neither text nor an Excel workbook. Save it as CSV or .xlsx.");

    public static Finding NotInEncoding(string file, long line, string encoding) =>
        new($"{file}, line {line}, is not valid {encoding}. {SaveOrNameEncoding}");

    public static Finding MixedEncodings(string file, long line) =>
        new($"{file} is partly UTF-8, but line {line} is not. {SaveOrNameEncoding}");

    public static Finding UnknownCodePage(string file, long line) =>
        new($"{file}, line {line}, is neither UTF-8 nor Windows-1252. {SaveOrNameEncoding}");

    public static Finding ReadAsWestern(long line) => new(
        $"The file is not UTF-8, and is read as Windows-1252. If line {line} reads wrongly, " +
        $"{new Remedy.UseEncoding("windows-1250")}.");

    public static Finding NoWorkbook(string file) =>
        new($"{file} is not a workbook, so it has no sheets. {Remedy.TurnOff(Choice.Sheet)}.");

    public static Finding OtherZip(string file) =>
        new($"{file} is a zip file but no .xlsx workbook. Unpack it, or save it as .xlsx.");

    public static Finding OpenDocument(string file) =>
        new($"{file} is an OpenDocument spreadsheet (.ods), which Hsu does not read. Save it as .xlsx or CSV.");

    public static Finding Password(string file) =>
        new($"{file} has a password, or is no workbook. Save it as .xlsx without a password.");

    public static Finding DamagedWorkbook(string file) =>
        new($"{file} is damaged, incomplete or in Strict Open XML. Save it again as an ordinary .xlsx.");

    public static Finding WorkbookTooLarge(string file, double unpackedBytes) => new(
        $"{file} unpacks to {unpackedBytes / (1 << 20):N0} MB, and the limit is {FileLimits.UnpackedBytes >> 20:N0} " +
        $"MB or {FileLimits.UnpackedRatio} times the file's size. Save the sheet as CSV.");

    public static Finding ExportTooLarge(double unpackedBytes) => new(
        $"The workbook unpacks to {unpackedBytes / (1 << 20):N0} MB, and an import reads at most " +
        $"{FileLimits.UnpackedBytes >> 20:N0} MB. To load it again, export it as CSV, or a buyer at a time.");

    public static Finding ExportedCellsTooLong(long count) => new(
        $"The workbook has {Excerpt.Count(count, "cell")} of over {FileLimits.CellChars:N0} characters, which Excel " +
        $"cuts short and an import refuses. Shorten the stored text.");

    public static Finding SheetTooLarge(string file, string sheet, int columns, long lines) => new(
        $"The sheet {Excerpt.Quoted(sheet)} of {file} reaches to column {Excerpt.Letters(columns - 1)} and row " +
        $"{lines}, and the limit is {FileLimits.Columns:N0} columns and {FileLimits.SheetCells:N0} cells. Delete " +
        $"what lies outside the table.");

    public static Finding NoVisibleSheet(string file, IEnumerable<string> sheets) =>
        new($"{file} has no visible sheet with data. Its sheets, for {Choice.Sheet}, are {Excerpt.Names(sheets)}.");

    public static Finding NoSuchSheet(string file, string wanted, IEnumerable<string> sheets) => new(
        $"{file} has no sheet {Excerpt.Quoted(wanted)}. Its sheets, for {Choice.Sheet}, are {Excerpt.Names(sheets)}.");

    public static Finding SeveralSheets(string file, Layout layout, IEnumerable<string> sheets) =>
        new($"{file} has {layout} in the sheets {Excerpt.Names(sheets)}. Choose one with {Choice.Sheet}.");

    public static Finding EmptySheet(string file, string sheet, IEnumerable<string> sheets) =>
        new($"The sheet {Excerpt.Quoted(sheet)} of {file} is empty. Its sheets are {Excerpt.Names(sheets)}.");

    public static Finding OneSheetRead(string sheet) =>
        new($"Only the sheet {Excerpt.Quoted(sheet)} is read. Choose another with {Choice.Sheet}.");

    private static Phrase SaveOrNameEncoding => $"Save it as UTF-8, or {new Remedy.UseEncoding("windows-1250")}.";
}
