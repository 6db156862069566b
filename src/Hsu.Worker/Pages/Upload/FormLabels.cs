using Hsu.Data.Files;

namespace Hsu.Worker.Pages.Upload;

/// <summary>
/// What the form calls its controls. The views and <see cref="PageWording"/> both take them from here.
/// </summary>
internal static class FormLabels
{
    public const string Table = "Table";

    public static string Label(this Choice choice) => choice switch
    {
        Choice.Map => "Columns",
        Choice.Set => "The same in every row",
        Choice.Where => "Read only some rows",
        Choice.DecimalMark => "Numbers",
        Choice.DateOrder => "Dates",
        Choice.SkipIncomplete => "Skip incomplete rows",
        Choice.EmptyAsZero => "Empty means 0",
        Choice.AddPairs => "Add unknown pairs",
        Choice.SkipUnknown => "Skip unknown pairs",
        Choice.Complete => "The file is complete",
        Choice.Sum => "Add up repeated rows",
        _ => $"{choice}",
    };

    public static string Label(this DecimalMark mark) => mark == DecimalMark.Point ? "Decimal point" : "Decimal comma";

    public static string Label(this DateOrder order) => order switch
    {
        DateOrder.Dmy => "Day, month, year",
        DateOrder.Mdy => "Month, day, year",
        _ => "Year, month, day",
    };
}
