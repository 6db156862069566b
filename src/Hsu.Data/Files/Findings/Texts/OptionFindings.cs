namespace Hsu.Data.Files;

/// <summary>What can be wrong with the <see cref="ReadOptions"/> themselves.</summary>
internal static class OptionFindings
{
    public static Finding MalformedMap(string entry) =>
        new($"{Entry(Choice.Map, entry)} must read \"Their name=our_column\".");

    public static Finding TitleMappedTwice(string title) =>
        new($"{Choice.Map} names {Excerpt.Quoted(title)} twice. Keep one.");

    public static Finding UnknownUnit(string entry, string unit, Column column) => new(
        $"{Entry(Choice.Map, entry)} has the unit {Excerpt.Quoted(unit)}, which {column} cannot be converted from. " +
        $"Write {UnitFindings.Choices(column)}.");

    public static Finding UnknownColumn(Choice choice, string entry, Layout layout, Column nearest) =>
        new($"{Entry(choice, entry)} names no column of {layout}. The nearest is {nearest}.");

    public static Finding MalformedSet(string entry) =>
        new($"{Entry(Choice.Set, entry)} must read \"column=value\", as in \"buyer=Main plant\".");

    public static Finding ColumnSetTwice(Column column) => new($"{Choice.Set} names {column} twice. Keep one.");

    public static Finding SetWithUnit(string entry) =>
        new($"{Entry(Choice.Set, entry)} has a unit. Leave it out, and give the value in the column's own.");

    public static Finding UnreadableSet(Column column, string text, Finding problem) =>
        new($"The value for {column} in {Choice.Set}: {Excerpt.Quoted(text)} {problem.Text}");

    public static Finding AmbiguousSet(Column column, string text, object? one, object? other) => new(
        $"The value for {column} in {Choice.Set}: {Excerpt.Quoted(text)} may mean {Excerpt.Value(one)} or " +
        $"{Excerpt.Value(other)}. Write a number without separators of thousands, and a date as 2026-03-31.");

    public static Finding ZeroOfNoNumber(Column column) =>
        new($"{Choice.EmptyAsZero} names {column}, which holds no numbers. Name a column that does.");

    public static Finding MalformedCondition(string entry) =>
        new($"{Entry(Choice.Where, entry)} must read \"Title=Value\" or \"Title!=Value\".");

    public static Finding ConditionOnNoTitle(string entry, string nearest) =>
        new($"{Entry(Choice.Where, entry)} names no title of the file. The nearest is {Excerpt.Quoted(nearest)}.");

    public static Finding ConditionOnSeveralTitles(string entry) =>
        new($"{Entry(Choice.Where, entry)} fits several titles of the file. Name one by its position, as in #3.");

    public static Finding UnknownEncoding(string name) =>
        new($"{Entry(Choice.Encoding, name)} is unknown. Write one such as utf-8, windows-1250 or shift_jis.");

    private static Phrase Entry(Choice choice, string entry) => $"{choice} {Excerpt.Quoted(entry)}";
}
