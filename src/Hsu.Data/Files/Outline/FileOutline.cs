using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Histories;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>What the reader makes of a file's header, also where it would refuse the file for it.</summary>
/// <param name="Sheets">The names of a workbook's sheets. A text file has none.</param>
public sealed record FileOutline(IReadOnlyList<FileTitle> Titles, IReadOnlyList<string> Sheets, string? Sheet)
{
    private const int ExampleRows = 3;

    /// <summary>
    /// The stored columns that get their values from the file. A history's titles may give its dates.
    /// </summary>
    public IReadOnlyList<Column> Fed { get; private init; } = [];

    /// <param name="input">It stays open, at some other position.</param>
    /// <exception cref="RefusalException">
    /// The file is no table, its sheet or encoding needs an option, or an option is malformed.
    /// </exception>
    public static async Task<FileOutline> ReadAsync(
        Stream input, string name, Layout layout, ReadOptions options, CancellationToken cancel)
    {
        var names = new ColumnNames(layout, options);
        await using var spool = await Spool.OfAsync(input, name, cancel);
        using var source = RowSource.Open(spool ?? input, name, names, options, new Notices());
        var faults = new FaultList(name);
        var header = new Header(source, names, [], faults, new Notices());

        // Between quantities and values by period, only the user can choose.
        bool isSeriesOpen = faults.Listed.Any(fault => fault.Code == nameof(HistoryFindings.SeveralSeries));
        var fields = Array.FindAll(header.Fields, field => !(field.IsPeriod && isSeriesOpen));
        var rows = source.Rows().SkipWhile(row => row.Line <= header.LastLine).Take(ExampleRows).ToList();
        return new FileOutline(
            [
                .. from heading in header.Headings
                   let cells = rows.ConvertAll(row => row[heading.Index])
                   where heading.Key != "" || cells.Exists(cell => !cell.IsEmpty)
                   select new FileTitle(
                       heading.Index,
                       heading.Text,
                       heading.MapTitle,
                       cells.ConvertAll(cell => Excerpt.Text(cell.Code ?? cell.Text)),
                       [.. fields.Where(each => each.Index == heading.Index).Select(each => Reading(each, names))],
                       Proposal(header.Spare.Proposals.Find(each => each.Index == heading.Index)))
                   {
                       IsPeriod = fields.Any(each => each.Index == heading.Index && each.IsPeriod),
                   },
            ],
            source.Sheets,
            source.Sheet)
        {
            Fed = [.. header.Fields.Where(field => field.Constant is null).Select(field => field.Stored)],
        };
    }

    /// <summary>
    /// A column of weeks feeds a history's dates, but a map must call it weeks, or 8 would be August.
    /// </summary>
    private static TitleReading Reading(Field field, ColumnNames names)
    {
        var named = names.Find(field.MapTitle).FirstOrDefault() ?? names.Guess(field.Title);
        bool isWeeks = named == HistoryLayout.Week && field.Column == names.Layout.History?.When;
        return new(isWeeks ? HistoryLayout.Week : field.Column, field.Unit == Unit.Own ? null : field.Unit.Name);
    }

    private static TitleReading? Proposal(Field? field) =>
        field is null ? null : new(field.Column, field.Proposal.Unit);
}
