using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files;

/// <summary>Findings about the unit that a title's figures are in.</summary>
internal static class UnitFindings
{
    public static Finding Converted(Field field, Unit unit) =>
        new($"{Excerpt.Quoted(field.Title)} is converted from ({unit.Name}) for {field.Column}: {unit.Rule}.");

    public static Finding PercentOfNoRate(Field field) => new(
        $"{Excerpt.Quoted(field.Title)} is in percent, and the column takes {field.Column.Takes}. Convert it" +
        $"{(field.Column.Kind == ColumnKind.Money ? ", or make it a default that is a share of the unit cost" : "")}.");

    public static Finding TakenForProductUnit(Field field, string written, string meant) => new(
        $"{field.Name} takes {Excerpt.Quoted(written)} for what the product is counted in. If it is, " +
        $"{Remedy.Read(field.MapTitle, field.Column, meant)}.");

    public static Finding NotUnderstood(Field field, string written) => new(
        $"the unit is {Excerpt.Quoted(written)}, and the column takes {field.Column.Takes}. Convert it, or say that " +
        $"it means {Choices(field.Column)}. For the first, " +
        $"{Remedy.Read(field.MapTitle, field.Column, field.Column.Units[0])}.");

    /// <param name="subject">The words in the title that name another period or scale.</param>
    /// <param name="likely">The unit that would convert from that, if there is one.</param>
    /// <param name="present">The unit that the figures are taken in.</param>
    public static Finding NotConverted(Field field, string subject, Unit? likely, string present)
    {
        var convert = likely is null
            ? Phrase.Of($"Convert it")
            : Phrase.Of($"To convert it, {Remedy.Read(field.MapTitle, field.Column, likely.Name)}");
        return new(
            $"{Excerpt.Quoted(field.Title)} speaks of {subject}, but is not converted for that, and {field.Column} " +
            $"takes {field.Column.Takes}. {convert}. If it is right, " +
            $"{Remedy.Read(field.MapTitle, field.Column, present)}.");
    }

    /// <summary>The units that a map may give the column.</summary>
    public static string Choices(Column column) =>
        column.IsNumber ? string.Join(" or ", column.Units.Select(unit => $"({unit})")) : "none";
}
