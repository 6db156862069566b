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

    private IReadOnlyList<Column> fed = [];

    public Choices Choices { get; } = upload.Choices;

    /// <summary>Null where not even the titles can be read.</summary>
    public FileOutline? Outline { get; private set; }

    public IReadOnlyList<TitleChoice> Titles { get; private set; } = [];

    /// <summary>Null where the file is refused.</summary>
    public ImportPreview? Preview { get; private set; }

    public Remarks Remarks { get; private set; } = new(null, [], [], []);

    /// <summary>Stands for the choices and all that the preview shows. Null where the file is refused.</summary>
    public string? Seal { get; private set; }

    /// <summary>Null unless the file is a ledger with several kinds of movement.</summary>
    public FileKinds? Kinds { get; private set; }

    /// <summary>The columns that no title gives.</summary>
    public IEnumerable<Column> Lacking => Choices.Table.Readable.Where(column => column.StandsFor is null)
        .Except(Titles.Select(title => title.Reading?.Column).OfType<Column>().Select(each => each.StandsFor ?? each))
        .Except(fed);

    private Stream Content => upload.Content!;

    public Task RunAsync(CancellationToken cancel) => RunAsync(seal: null, isConfirmed: false, author: null, cancel);

    /// <summary>Runs the trial, and stores the file if it comes out with this seal. Null where it does not.</summary>
    /// <param name="isConfirmed">Without it, a doubt that needs confirming keeps the file from being stored.</param>
    public async Task<ImportSummary?> RunAsync(
        string? seal, bool isConfirmed, string? author, CancellationToken cancel)
    {
        try
        {
            var options = await ChooseKindsAsync(await MapAsync(Choices.Options(today), cancel), cancel);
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
        Dictionary<int, FileTitle> read = [];
        HashSet<int> mapped = [.. Titles.Where(each => each.Reading is not null).Select(each => each.Title.Index)];
        for (int known = -1; mapped.Count > known;)
        {
            known = mapped.Count;
            options = options with
            {
                Sheet = Outline.Sheet,
                Map = [.. Titles.Where(each => mapped.Contains(each.Title.Index)).Select(each => each.MapEntry)],
            };
            var outline = await OutlineAsync(options, cancel);
            (read, fed) = (outline.Titles.ToDictionary(title => title.Index), outline.Fed);
            Titles = WithWholeSeries(Titles, read);
            mapped.UnionWith(
                read.Keys.Where(index => read[index].ReadAs.Count > 0 || read[index].Proposal is not null));
        }

        Titles = [.. Titles.Select(each => each.ReadAs(read.GetValueOrDefault(each.Title.Index)))];
        return options;
    }

    /// <summary>Where a file has several columns for each period, choosing one title chooses its series.</summary>
    private static IReadOnlyList<TitleChoice> WithWholeSeries(
        IReadOnlyList<TitleChoice> titles, Dictionary<int, FileTitle> read)
    {
        bool IsPeriod(TitleChoice choice) => read.GetValueOrDefault(choice.Title.Index) is { IsPeriod: true };

        return titles.Where(each => IsPeriod(each) && each.Reading is not null).ToList() is [var only]
            ? [.. titles.Select(each => IsPeriod(each) ? each with { Reading = only.Reading } : each)]
            : titles;
    }

    private async Task<ReadOptions> ChooseKindsAsync(ReadOptions options, CancellationToken cancel)
    {
        Content.Position = 0;
        Kinds = await FileKinds.ReadAsync(Content, upload.Name, Choices.Table, options, cancel);
        var conditions = Kinds?.Kinds.Where((_, i) => Choices.KindsLeftOut.Contains(i))
            .Select(kind => new RowCondition(Kinds.MapTitle, IsNegated: true, kind.Name).Entry);
        return options with { Where = [.. options.Where, .. conditions ?? []] };
    }

    private Task<FileOutline> OutlineAsync(ReadOptions options, CancellationToken cancel)
    {
        Content.Position = 0;
        return FileOutline.ReadAsync(Content, upload.Name, Choices.Table, options, cancel);
    }
}
