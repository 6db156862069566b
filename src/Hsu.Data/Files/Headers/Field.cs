namespace Hsu.Data.Files.Headers;

/// <summary>A column as one file has it.</summary>
/// <param name="Index">Its position in the file's rows, or -1 where every row has the <see cref="Constant"/>.</param>
/// <param name="Title">What the file calls it.</param>
internal sealed record Field(Column Column, int Index, string Title)
{
    public object? Constant { get; init; }

    public Unit Unit { get; init; } = Unit.Own;

    /// <summary>The currency that the header, or the constant, gives.</summary>
    public string? Sign { get; init; }

    /// <summary>Whether the title is only an ERP's word for the column, and was taken for want of another.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Whether a stored row keeps its value, so that the field serves only new rows.</summary>
    public bool IsForNewRows { get; init; }

    /// <summary>Whether the user has said that an empty cell means 0.</summary>
    public bool EmptyIsZero { get; init; }

    /// <summary>Whether its title is a period. A history may have any number of these, all for one column.</summary>
    public bool IsPeriod { get; init; }

    public bool IsInFile => Index >= 0;

    /// <summary>The column that gets the values.</summary>
    public Column Stored => Column.StandsFor ?? Column;

    /// <summary>The name for messages: ours, and the file's too where the user might not recognise ours.</summary>
    public string Label { get; } = Title.Replace(' ', '_').StartsWith(Column.Name, StringComparison.OrdinalIgnoreCase)
        ? Column.Name
        : $"{Column.Name} ({Excerpt.Quoted(Title)})";

    /// <summary>As <see cref="Label"/>, for a finding.</summary>
    public Phrase Name =>
        Label == Column.Name ? Phrase.Of($"{Column}") : Phrase.Of($"{Column} ({Excerpt.Quoted(Title)})");

    /// <summary>What a map calls it: its title, or its position where the title will not do.</summary>
    public string MapTitle { get; init; } = Title;

    /// <summary>The map that would read it as its column, in the unit that its title seems to have.</summary>
    public Mapping Proposal => new(MapTitle, Column, FieldUnits.Guess(Title, Column));

    public Place At(long line) => new(line, [Column], Label == Column.Name ? null : Title);

    public static Field Of(Column column, object? constant) => new(column, -1, column.Name) { Constant = constant };
}
