using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>What the reader makes of a file's header, also where it would refuse the file for it.</summary>
/// <param name="Sheets">The names of a workbook's sheets. A text file has none.</param>
public sealed record FileOutline(IReadOnlyList<FileTitle> Titles, IReadOnlyList<string> Sheets, string? Sheet)
{
    private const int ExampleRows = 3;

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
        var header = new Header(source, names, [], new FaultList(name), new Notices());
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
                       [.. header.Fields.Where(each => each.Index == heading.Index).Select(Reading)],
                       Proposal(header.Spare.Proposals.Find(each => each.Index == heading.Index))),
            ],
            source.Sheets,
            source.Sheet);
    }

    private static TitleReading Reading(Field field) =>
        new(field.Column, field.Unit == Unit.Own ? null : field.Unit.Name);

    private static TitleReading? Proposal(Field? field) =>
        field is null ? null : new(field.Column, field.Proposal.Unit);
}
