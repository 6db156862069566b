using System.CommandLine;
using Hsu.Data.Files;

namespace Hsu.Worker.Commands;

/// <summary>The options of <c>import</c> and <c>solve</c> that say how a file is read.</summary>
internal static class ReadingOptions
{
    private static readonly Option<string[]> Map = new("--map")
    {
        Description = "Read a title as a column, in a unit if you add one: (%), (ppm), (per day), (per week), " +
            "(per month), (seconds), (hours), (weeks), (negated). Repeat it for each. \"Title=\" leaves a title " +
            "out, and \"#3=column\" names the third by its position.",
        HelpName = "Title=column (unit)",
    };

    private static readonly Option<string[]> Set = new("--set")
    {
        Description = "Give every row a column that the file lacks. Repeat it for each.",
        HelpName = "column=value",
    };

    private static readonly Option<string[]> Where = new("--where")
    {
        Description = "Read only the rows that match, letter case aside. \"Title!=Value\" reads the others.",
        HelpName = "Title=Value",
    };

    private static readonly Option<bool> SkipIncomplete = new("--skip-incomplete")
    {
        Description = "Leave out, and count, the rows with an empty required cell.",
    };

    private static readonly Option<string[]> EmptyAsZero = new("--empty-as-zero")
    {
        Description = "Read an empty cell of this column as 0. Repeat it for each.",
        HelpName = "COLUMN",
    };

    private static readonly Option<bool> Strict = new("--strict")
    {
        Description = "Refuse the file if there is any warning, as an unattended load should.",
    };

    private static readonly Option<string> Sheet = new("--sheet")
    {
        Description = "The workbook's sheet. Default: the one that has the right columns.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Encoding = new("--encoding")
    {
        Description = "The text's encoding, such as windows-1250. Default: UTF-8, UTF-16 or Windows-1252, as found.",
        HelpName = "NAME",
    };

    private static readonly Option<DecimalMark?> Decimal = CommonOptions.Choice<DecimalMark>(
        "--decimal", "The decimal mark, where the file leaves it open: is 1.500 one and a half?");

    private static readonly Option<DateOrder?> Dates = CommonOptions.Choice<DateOrder>(
        "--date-order", "The order of day, month and year, where the file leaves it open: is 03/04/2026 in April?");

    public static Option[] All =>
        [Map, Set, Where, SkipIncomplete, EmptyAsZero, Strict, Sheet, Encoding, Decimal, Dates];

    public static ReadOptions Of(Invocation call) => new()
    {
        Map = call.Arguments.GetValue(Map) ?? [],
        Set = call.Arguments.GetValue(Set) ?? [],
        Where = call.Arguments.GetValue(Where) ?? [],
        SkipIncomplete = call.Arguments.GetValue(SkipIncomplete),
        EmptyAsZero = call.Arguments.GetValue(EmptyAsZero) ?? [],
        Strict = call.Arguments.GetValue(Strict),
        Sheet = call.Arguments.GetValue(Sheet),
        Encoding = call.Arguments.GetValue(Encoding),
        DecimalMark = call.Arguments.GetValue(Decimal),
        DateOrder = call.Arguments.GetValue(Dates),
        Today = call.Settings.Today(TimeProvider.System),
    };
}
