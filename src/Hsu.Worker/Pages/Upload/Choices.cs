using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;

namespace Hsu.Worker.Pages.Upload;

/// <summary>What the user has said about a file, as the fields of the form have it.</summary>
internal sealed partial record Choices(InputTable Table)
{
    /// <summary>The choices that are a box to tick.</summary>
    public static IReadOnlyList<Choice> Switches { get; } =
        [Choice.SkipIncomplete, Choice.AddPairs, Choice.SkipUnknown, Choice.Sum, Choice.Complete];

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>Those of the <see cref="Switches"/> that are on.</summary>
    public IReadOnlyList<Choice> Ticked { get; init; } = [];

    public IReadOnlyList<Column> EmptyAsZero { get; init; } = [];

    /// <summary>What each title is read as, by its position. Null leaves that to the reader's proposal.</summary>
    public IReadOnlyList<TitleReading?>? Readings { get; init; }

    public IReadOnlyDictionary<Column, string> Constants { get; init; } = new Dictionary<Column, string>();

    public IReadOnlyList<RowCondition> Conditions { get; init; } = [];

    /// <summary>The kinds of movement that do not count, by their place in <see cref="FileKinds.Kinds"/>.</summary>
    public IReadOnlyList<int> KindsLeftOut { get; init; } = [];

    /// <summary>What decides the titles and the columns. When it changes, the choices among those lapse.</summary>
    public string Basis => $"{Table}/{Sheet}/{Encoding}";

    /// <exception cref="UsageException">The form names no table.</exception>
    public static Choices Of(IFormCollection form)
    {
        var table = TableWords.Named(form["table"]);
        var choices = new Choices(table)
        {
            Sheet = Text("sheet"),
            Encoding = Text("encoding"),
            DecimalMark = Choice<DecimalMark>("decimal"),
            DateOrder = Choice<DateOrder>("dates"),
            Constants = table.Readable.Where(column => Text($"set.{column}") is not null)
                .ToDictionary(column => column, column => Text($"set.{column}")!),
        };

        // A tick that was meant for another table could remove rows from this one.
        string basis = form["basis"].ToString();
        bool isSameTable = basis == "" || basis.Split('/')[0] == table.Name;
        choices = choices with
        {
            Ticked =
                [.. Switches.Where(each => isSameTable && choices.Offers(each) && Text(FieldOf(each)) is not null)],
        };
        return basis != choices.Basis ? choices : choices with
        {
            Readings = [.. Numbered("column").Select(Reading)],
            EmptyAsZero =
            [
                .. from i in Numbered("column")
                   let column = Reading(i)?.Column
                   where column is not null && Text($"zero.{i}.{column}") is not null
                   select column,
            ],
            KindsLeftOut = [.. Numbered("kind").Where(i => Text($"counts.{i}") is null)],
            Conditions =
            [
                .. from i in Numbered("where")
                   let title = Text($"where.{i}")
                   where title is not null
                   select new RowCondition(title, Text($"not.{i}") is not null, Text($"value.{i}") ?? ""),
            ],
        };

        string? Text(string field) => form[field].ToString().Trim() is [_, ..] text ? text : null;

        T? Choice<T>(string field) where T : struct, Enum =>
            Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => $"{value}" == Text(field));

        IEnumerable<int> Numbered(string field) =>
            Enumerable.Range(0, form.Count).TakeWhile(i => form.ContainsKey($"{field}.{i}"));

        // These fields name the column too, so that they lapse when their title becomes another column.
        TitleReading? Reading(int i) =>
            table.Readable.FirstOrDefault(column => column.Name == Text($"column.{i}")) is { } chosen
                ? new TitleReading(chosen, Text($"unit.{i}.{chosen}"))
                : null;
    }

    public static string FieldOf(Choice choice) => $"{choice}".ToLowerInvariant();

    /// <summary>Whether one of the <see cref="Switches"/> has a meaning for the table.</summary>
    public bool Offers(Choice choice) => choice switch
    {
        Choice.AddPairs => Table.NamesPairs,
        Choice.SkipUnknown => Table.NamesPairs || Table.IsHistory,
        Choice.Sum => Table.CanBeSummed,
        Choice.Complete => Table.CanBeComplete,
        _ => true,
    };

    public ImportOptions Storing() => new()
    {
        AddPairs = Ticked.Contains(Choice.AddPairs),
        SkipUnknown = Ticked.Contains(Choice.SkipUnknown),
        Sum = Ticked.Contains(Choice.Sum),
        Complete = Ticked.Contains(Choice.Complete),
    };

    /// <summary>The reader's options, but for the map and the kinds of movement.</summary>
    public ReadOptions Options(DateOnly today) => new()
    {
        Sheet = Sheet,
        Encoding = Encoding,
        DecimalMark = DecimalMark,
        DateOrder = DateOrder,
        SkipIncomplete = Ticked.Contains(Choice.SkipIncomplete),
        EmptyAsZero = [.. EmptyAsZero.Select(column => column.Name)],
        Set = [.. Constants.Select(constant => $"{constant.Key}={Ungrouped(constant.Key, constant.Value)}")],
        Where = [.. Conditions.Select(each => each.Entry)],
        Today = today,
    };

    /// <summary>The pages print 52,500, so their forms read it, unless the user has chosen the decimal comma.</summary>
    private string Ungrouped(Column column, string typed) =>
        column.Units.Count > 0 && DecimalMark != Data.Files.DecimalMark.Comma && Grouped().IsMatch(typed)
            ? typed.Replace(",", "")
            : typed;

    [GeneratedRegex(@"^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$")]
    private static partial Regex Grouped();
}
