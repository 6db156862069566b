using Hsu.Data.Files;

namespace Hsu.Worker.Pages.Upload;

/// <summary>A title of the file, and what it is to be read as.</summary>
/// <param name="Reading">Null leaves it out. A unit here was chosen or proposed, and overrules the title's.</param>
internal sealed record TitleChoice(FileTitle Title, TitleReading? Reading)
{
    /// <summary>The unit that the reader converts from under these choices, if any.</summary>
    public string? ConvertedFrom { get; init; }

    /// <summary>What it comes to if no unit is chosen, as far as that is known.</summary>
    public string Unstated => Reading is not { Unit: null, Column.Units: [var own, ..] } ? "As the title says"
        : ConvertedFrom is { } unit ? $"{unit} (found)"
        : $"{own} (assumed)";

    /// <summary>Whether the title only looks like the column, so that the user should make sure.</summary>
    public bool IsProposed => !Title.IsPeriod && Reading?.Column is { } column
        && column == Proposed(Title).Reading?.Column
        && (Title.Proposal is not null
            || !Letters(Title.Text).StartsWith(Letters(column.Name), StringComparison.OrdinalIgnoreCase));

    /// <summary>Its text, with its position where that alone tells it from the others.</summary>
    public string Label => Title.Text == "" ? $"{Title.MapTitle}, with no title"
        : Title.MapTitle == Title.Text ? Title.Text
        : $"{Title.MapTitle}, {Title.Text}";

    public string MapEntry => new Mapping(Title.MapTitle, Reading?.Column, Reading?.Unit).Entry;

    public static TitleChoice Proposed(FileTitle title) =>
        new(title, title.ReadAs is [var found, ..] ? found with { Unit = null } : title.Proposal);

    /// <summary>Takes over what the reader makes of the title under all the choices.</summary>
    public TitleChoice ReadAs(FileTitle? read) => this with
    {
        Title = Title with { IsPeriod = read is { IsPeriod: true } },
        ConvertedFrom = read?.ReadAs is [var found, ..] ? found.Unit : null,
    };

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetter));
}
