using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Histories;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>
/// A text file or a workbook of one <see cref="Files.Layout"/>, whose columns and conventions are known. Opening it
/// reads it once, and its rows are then read again as they are needed: memory does not grow with the file.
/// </summary>
/// <remarks>
/// The folders follow a file's way. Sources turns its bytes into rows of cells, Headers matches its titles to the
/// columns in Layouts, Rows picks the rows and has Values read their cells, and Checks refuses or doubts the result.
/// Histories does the work of Rows for a file of quantities by period.
/// </remarks>
public sealed class TableFile : IDisposable
{
    private readonly Stream? spool;
    private readonly IRowSource source;
    private readonly DataRows body;
    private readonly RecordReader reader;
    private readonly HistoryReader? history;

    private TableFile(
        Stream input, Stream? spool, string name, Layout layout, ReadOptions options, Action<long>? progress,
        CancellationToken cancel)
    {
        (this.spool, Name, Layout, Options) = (spool, name, layout, options);
        var faults = new FaultList(name);
        var names = new ColumnNames(layout, options);
        source = RowSource.Open(spool ?? input, name, names, options, Remarks);

        var filter = new RowFilter(options.Where, source.Header, names);
        var header = new Header(source, names, filter.Indexes, faults, Remarks);
        faults.ThrowIfAny(Remarks);

        body = new DataRows(source, header, filter, options.SkipIncomplete, Remarks);
        var survey = new Survey(source, header, options, Remarks);
        history = layout.History is null ? null : new HistoryReader(layout.History, header, options.Today, Remarks);
        foreach (var row in body.Rows(cancel))
        {
            survey.Add(row);
            history?.Survey(row);
            progress?.Invoke(survey.Rows);
        }

        (RowCount, Shape) = (survey.Rows, new RowShape(layout, header.Fields));
        var cells = survey.Decide(faults);
        faults.ThrowIfAny(Remarks);

        reader = new RecordReader(source, layout, Shape, survey.Narrowest, cells, options.Today);
        history?.Decide(cells, source.Header.Line, faults);
        faults.ThrowIfAny(Remarks);
    }

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    public Layout Layout { get; }

    /// <summary>The rows of data that no option leaves out, sound or not.</summary>
    public long RowCount { get; }

    /// <summary>The rows that <see cref="ReadOptions.SkipIncomplete"/> leaves out.</summary>
    public long Incomplete => body.Incomplete;

    /// <summary>What was left out, converted or assumed. It is complete once the file is imported or planned.</summary>
    public IReadOnlyList<Finding> Notices => Remarks.Plain;

    /// <summary>What is doubtful, with the remedy. It is complete once the file is imported or planned.</summary>
    public IReadOnlyList<Finding> Warnings => Remarks.Warnings;

    internal ReadOptions Options { get; }

    internal Notices Remarks { get; } = new();

    internal RowShape Shape { get; }

    /// <param name="input">It stays open, and must outlive the result. A pipe is copied to a temporary file.</param>
    /// <param name="progress">Is given the count of rows so far.</param>
    /// <exception cref="RefusalException">The file's format, header or conventions are refused.</exception>
    public static async Task<TableFile> OpenAsync(
        Stream input, string name, Layout layout, ReadOptions? options = null, Action<long>? progress = null,
        CancellationToken cancel = default)
    {
        var spool = await Spool.OfAsync(input, name, cancel);
        try
        {
            return new TableFile(input, spool, name, layout, options ?? new ReadOptions(), progress, cancel);
        }
        catch
        {
            spool?.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        source.Dispose();
        spool?.Dispose();
    }

    /// <summary>The rows that can be read. The others go to the faults.</summary>
    internal IEnumerable<FileRecord> Records(FaultList faults, Action<long>? progress, CancellationToken cancel)
    {
        var rows = SoundRows(faults, progress, cancel);
        return history?.Records(rows, faults) ?? reader.Records(rows, faults, Remarks);
    }

    /// <summary>The rows that start in these lines, as the file has them.</summary>
    internal Dictionary<long, SourceRow> RowsAt(HashSet<long> lines, CancellationToken cancel) =>
        body.Rows(cancel).Where(row => lines.Contains(row.Line)).Take(lines.Count).ToDictionary(row => row.Line);

    /// <summary>The last word on a file that has been read and checked.</summary>
    /// <exception cref="RefusalException">There is a fault, or a warning that the options forbid.</exception>
    internal void Accept(FaultList faults)
    {
        faults.ThrowIfAny(Remarks);
        if (Options.Strict && Warnings.Count > 0)
        {
            throw new RefusalException(FileFindings.HasWarnings(Name, Warnings.Count))
            {
                Faults = Warnings,
                Notices = Notices,
            };
        }
    }

    private IEnumerable<SourceRow> SoundRows(FaultList faults, Action<long>? progress, CancellationToken cancel)
    {
        long count = 0;
        foreach (var row in body.Rows(cancel))
        {
            count++;
            progress?.Invoke(count);
            if (reader.FlawOf(row) is { } flaw)
            {
                faults.Add(row.Line, flaw);
            }
            else
            {
                yield return row;
            }
        }

        if (count != RowCount)
        {
            throw new HsuException($"{Name} changed while it was read. Try again when it is complete.");
        }
    }
}
