using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files;

/// <summary>Findings about a file's titles, and the columns that they are read as.</summary>
internal static class HeaderFindings
{
    private const int ListedTitles = 40;

    public static Finding WebPage() =>
        new($"this is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as .xlsx.");

    public static Finding NoHeader(Layout layout, IEnumerable<string> cells) => new(
        $"none of the first {FileLimits.RowsToHeader} rows names a column of {layout}. This one has " +
        $"{Excerpt.Names(cells)}. Add a header with {layout.Columns.Where(column => column.IsRequired)} and the " +
        $"other columns, or {new Remedy.NameTitle(null)}.");

    public static Finding ListOfPlans() => new(
        $"this is a list of plans, not of pairs: its estimated rates would replace the stated ones. To edit pairs, " +
        $"{new Remedy.Export("pairs")}. To fix a count or a size, {new Remedy.Import("pins")}.");

    public static Finding ListOfInputs() => new(
        $"this is hsu.pair_inputs, whose defaults would become the pairs' own values. To edit pairs, " +
        $"{new Remedy.Export("pairs")}.");

    public static Finding OnlyKeys(Layout layout) => new(
        $"only the keys are columns of {layout}. Check that this is the right kind of file, or " +
        $"{new Remedy.NameTitle(null)}.");

    /// <param name="titles">Those that only the other kind has a use for.</param>
    public static Finding LooksLikeOtherKind(Layout given, Layout other, List<Heading> titles) => new(
        $"This looks like {other.Content}, not {given.Content}: it has " +
        $"{Excerpt.Names(titles.Select(title => title.Text))}. If so, {new Remedy.Import(other.Name)}. If not, " +
        $"{new Remedy.Ignore(titles.ConvertAll(title => title.MapTitle))}.")
    {
        NeedsConfirmation = true,
    };

    public static Finding MappedTitleAbsent(string title) =>
        new($"no column is called {Excerpt.Quoted(title)}. Correct {Choice.Map}.");

    public static Finding ColumnTwice(Field first, Field second, Field? toLeaveOut) => new(
        $"it is both {Position(first)}, and {Position(second)}. " +
        $"{(toLeaveOut is null ? Phrase.Of($"Keep one in {Choice.Map}") : Or($"Delete one", toLeaveOut))}.");

    public static Finding SetAndInFile(Field field, Field? toLeaveOut) => new(
        $"{Choice.Set} gives it, but so does {Position(field)}. {Or($"Take it out of {Choice.Set}", toLeaveOut)}.");

    public static Finding NoCellsToZero() =>
        new($"{Choice.EmptyAsZero} names it, but no title is read as it. Take it out, or correct {Choice.Map}.");

    public static Finding HeaderIsData() => new(
        $"this row holds numbers where {Choice.Map} expects titles, and would be lost as the header. Add a row of " +
        $"titles above it.");

    public static Finding BuyerMayBeAPerson(Field buyer, Field site) => new(
        $"{Excerpt.Quoted(buyer.Title)} is read as {buyer.Column}, which is the site that holds the stock, but the " +
        $"file also has {Excerpt.Quoted(site.Title)}. If {Excerpt.Quoted(buyer.Title)} is a person, " +
        $"{new Remedy.Map([site.Proposal, new Mapping(buyer.MapTitle, null)])}. If it is right, " +
        $"{new Remedy.Ignore([site.MapTitle])}.");

    public static Finding SeveralTitlesFit(IEnumerable<Field> fitting) => new(
        $"the column is missing, and several titles could be it. Which is meant? " +
        $"{new Remedy.Map([.. fitting.Select(field => field.Proposal)], AreAlternatives: true)}.");

    /// <param name="remedies">What would do instead of adding it.</param>
    public static Finding MissingColumn(IEnumerable<Remedy> remedies) => new(
        $"the column is missing. {remedies.Select(each => Phrase.Of($"or {each}")).Prepend(Phrase.Of($"Add it"))}.");

    public static Finding Mistyped(Field field) => new(
        $"the column {Excerpt.Quoted(field.Title)} is unknown, and looks like {field.Column}. Rename it, or " +
        $"{new Remedy.Map([field.Proposal])}. To do without it, {Remedy.LeaveOut(field.MapTitle)}.");

    public static Finding TitlesGuessed(IEnumerable<Field> guesses) => new($"Reading {guesses.Select(Reading)}.");

    public static Finding TitlesGuessedForNewLots(IEnumerable<Field> guesses) => new(
        $"Reading {guesses.Select(Reading)}, for new lots only. To change stored lots too, say so with {Choice.Map}.");

    public static Finding StandInLeftOut(Field standIn) =>
        new($"{Excerpt.Quoted(standIn.Title)} is left out, since the file has {standIn.Stored}.");

    public static Finding TitlesLeftOut(IEnumerable<string> titles) =>
        new($"Columns left out: {Excerpt.Names(titles, ListedTitles)}.");

    public static Finding UntitledLeftOut(int index) =>
        new($"Column {Excerpt.Letters(index)} has no name, and is left out.");

    /// <param name="rivals">Further titles for the same columns, which may be the better ones.</param>
    public static Finding LikelyTitlesLeftOut(List<Field> alike, List<Field> rivals)
    {
        var (subject, them) = alike.Count == 1
            ? ("is left out, but looks like a column", "it")
            : ("are left out, but look like columns", "them");
        return new(
            $"{Excerpt.List(alike.ConvertAll(WithRivals), ListedTitles)} {subject} of Hsu's. " +
            $"{new Remedy.Map(alike.ConvertAll(field => new Mapping(field.MapTitle, null)))} to do without. " +
            $"To read {them}, {new Remedy.Map(alike.ConvertAll(field => field.Proposal))}");

        string WithRivals(Field field) => Excerpt.Quoted(field.Title) + string.Concat(
            from rival in rivals where rival.Column == field.Column select $" (or {Excerpt.Quoted(rival.Title)})");
    }

    private static Phrase Or(Phrase advice, Field? toLeaveOut) =>
        toLeaveOut is null ? advice : Phrase.Of($"{advice}, or {Remedy.LeaveOut(toLeaveOut.MapTitle)}");

    private static Phrase Reading(Field field) => $"{Excerpt.Quoted(field.Title)} as {field.Column}";

    private static string Position(Field field) =>
        $"column {Excerpt.Letters(field.Index)}, {Excerpt.Quoted(field.Title)}";
}
