using System.Security.Cryptography;
using System.Text.Json;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Worker.Pages.Upload;

/// <summary>An upload read under the user's choices, and what storing it would do.</summary>
internal sealed class Trial(Database database, HeldUpload upload, DateOnly today, int undoDays)
{
    /// <summary>The most entries in each list of the preview.</summary>
    private const int Listed = 2_000;

    public Choices Choices { get; } = upload.Choices;

    /// <summary>Null where not even the titles can be read.</summary>
    public FileOutline? Outline { get; private set; }

    public IReadOnlyList<TitleChoice> Titles { get; private set; } = [];

    /// <summary>Null where the file is refused.</summary>
    public ImportPreview? Preview { get; private set; }

    public Remarks Remarks { get; private set; } = new(null, [], [], []);

    /// <summary>Stands for the choices and all that the preview shows. Null where the file is refused.</summary>
    public string? Seal { get; private set; }

    /// <summary>The columns that no title gives.</summary>
    public IEnumerable<Column> Lacking => Choices.Table.Columns.Except(
        Titles.Select(title => title.Reading?.Column).OfType<Column>().Select(column => column.StandsFor ?? column));

    private Stream Content => upload.Content!;

    public Task RunAsync(CancellationToken cancel) => RunAsync(seal: null, isConfirmed: false, author: null, cancel);

    /// <summary>Runs the trial, and stores the file if it comes out with this seal. Null where it does not.</summary>
    /// <param name="isConfirmed">Without it, a doubt that needs confirming keeps the file from being stored.</param>
    public async Task<ImportSummary?> RunAsync(
        string? seal, bool isConfirmed, string? author, CancellationToken cancel)
    {
        try
        {
            var options = await MapAsync(Choices.Options(today), cancel);
            Content.Position = 0;
            using var file = await TableFile.OpenAsync(Content, upload.Name, Choices.Table, options, cancel: cancel);
            var storing = Choices.Storing() with { ChangedThrough = author, UndoDays = undoDays, Listed = Listed };
            return await Importer.ImportIfAsync(database, file, storing, IsSealed, cancel);

            bool IsSealed(ImportPreview preview)
            {
                (Preview, Remarks) = (preview, new Remarks(null, [], file.Warnings, file.Notices));
                var said = file.Warnings.Concat(file.Notices).Select(Wording.ForLogs.Say);
                Seal = Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(
                    new { Choices.Table.Name, Choices.Ticked, options, Preview, said })));
                return Seal == seal && (isConfirmed || !Remarks.NeedsConfirmation);
            }
        }
        catch (RefusalException refusal)
        {
            Remarks = Remarks.Of(refusal);
            return null;
        }
    }

    /// <summary>
    /// Adds the map under which the reader does just what the form shows. A title that is left out enters it only if
    /// the reader would take it: by the others it tells a file of the wrong kind.
    /// </summary>
    private async Task<ReadOptions> MapAsync(ReadOptions options, CancellationToken cancel)
    {
        Outline = await OutlineAsync(options with { Set = [], Where = [], EmptyAsZero = [] }, cancel);
        Titles =
        [
            .. Outline.Titles.Select((title, i) => Choices.Readings is { } chosen
                ? new TitleChoice(title, chosen.ElementAtOrDefault(i))
                : TitleChoice.Proposed(title)),
        ];
        List<FileTitle> read = [];
        HashSet<int> mapped = [.. Titles.Where(each => each.Reading is not null).Select(each => each.Title.Index)];
        for (int known = -1; mapped.Count > known;)
        {
            known = mapped.Count;
            options = options with
            {
                Sheet = Outline.Sheet,
                Map = [.. Titles.Where(each => mapped.Contains(each.Title.Index)).Select(each => each.MapEntry)],
            };
            read = [.. (await OutlineAsync(options, cancel)).Titles];
            mapped.UnionWith(
                read.Where(title => title.ReadAs.Count > 0 || title.Proposal is not null).Select(title => title.Index));
        }

        Titles = [.. Titles.Select(each => each with { ConvertedFrom = UnitOf(each.Title) })];
        return options;

        string? UnitOf(FileTitle title) =>
            read.Find(same => same.Index == title.Index)?.ReadAs is [var found, ..] ? found.Unit : null;
    }

    private Task<FileOutline> OutlineAsync(ReadOptions options, CancellationToken cancel)
    {
        Content.Position = 0;
        return FileOutline.ReadAsync(Content, upload.Name, Choices.Table, options, cancel);
    }
}
