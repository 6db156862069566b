using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Sources;

/// <param name="Header">The row that is most like a header, or null in an empty sheet.</param>
internal sealed record Sheet(string Name, bool IsVisible, SourceRow? Header)
{
    /// <summary>The sheet that the user named, or else the one visible sheet that has the right columns.</summary>
    public static (string Name, SourceRow Header) Choose(
        List<Sheet> sheets, string fileName, ColumnNames names, string? wanted)
    {
        var candidates = sheets.FindAll(sheet => wanted is null
            ? sheet is { IsVisible: true, Header: not null }
            : sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (candidates.Count == 0)
        {
            throw new RefusalException(wanted is null
                ? FileFindings.NoVisibleSheet(fileName, NamesOf(sheets))
                : FileFindings.NoSuchSheet(fileName, wanted, NamesOf(sheets)));
        }

        var fitting = Fitting(guess: false) is [_, ..] sure ? sure : Fitting(guess: true);
        if (fitting.Count > 1)
        {
            throw new RefusalException(FileFindings.SeveralSheets(fileName, names.Layout, NamesOf(fitting)));
        }

        var chosen = fitting.FirstOrDefault()
            ?? candidates.MaxBy(sheet => sheet.Header is { } header ? names.Likeness(header) : default)!;
        return (chosen.Name, chosen.Header
            ?? throw new RefusalException(FileFindings.EmptySheet(fileName, chosen.Name, NamesOf(sheets))));

        List<Sheet> Fitting(bool guess) =>
            candidates.FindAll(sheet => sheet.Header is { } row && names.Fit(row, guess));
    }

    private static List<string> NamesOf(List<Sheet> sheets) => sheets.ConvertAll(sheet => sheet.Name);
}
