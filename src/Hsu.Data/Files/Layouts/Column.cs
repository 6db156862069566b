using Hsu.Planning;

namespace Hsu.Data.Files;

/// <summary>A column that a file may have, under its name in the database.</summary>
public sealed class Column
{
    internal Column(string name, string label, ColumnKind kind, string unit = "") =>
        (Name, Label, Kind, Unit) = (name, label, kind, unit);

    public string Name { get; }

    /// <summary>The name in a planner's words.</summary>
    public string Label { get; }

    /// <summary>The unit of a number in words, or nothing. For money it follows the currency: "per batch".</summary>
    public string Unit { get; }

    /// <summary>Whether a new row needs a value here to be stored. A plan may need more.</summary>
    public bool IsRequired { get; internal init; }

    /// <summary>
    /// What a file without this optional column is taken to mean, where a user must not overlook that. Otherwise null.
    /// </summary>
    public string? IfLacking { get; internal init; }

    /// <summary>The stored column that this one stands in for, as <c>inactive</c> does for <c>active</c>.</summary>
    public Column? StandsFor { get; internal init; }

    /// <summary>
    /// The usual units that a map may give in brackets after the name, the column's own first. Only numbers have any.
    /// </summary>
    public IReadOnlyList<string> Units => Kind switch
    {
        ColumnKind.Fraction => [Unit, "%", "ppm"],
        ColumnKind.Days => [Unit, "weeks", "hours", "seconds"],
        ColumnKind.Number => [Unit, "%"],
        _ when IsYearly => ["per year", "per month", "per week", "per day"],
        _ when OtherUnit is not null => [Unit, OtherUnit],
        _ => IsNumber ? [Unit] : [],
    };

    /// <summary>A unit that is usual for this column alone.</summary>
    internal string? OtherUnit { get; init; }

    /// <summary>False for a column that only bears on another's value, as a year does on a month.</summary>
    public bool IsStored { get; internal init; } = true;

    /// <summary>
    /// A column beside which this one's title is guessed too, since that would be misread without it.
    /// </summary>
    internal Column? GoesWith { get; init; }

    internal ColumnKind Kind { get; }

    internal bool IsKey { get; init; }

    /// <summary>Whether a file may lack the column altogether, although no row may leave it empty.</summary>
    internal bool IsNeededIfGiven { get; init; }

    /// <summary>Whether a row that stores nothing may leave this key empty. The layout refuses the others.</summary>
    internal bool IsNeededOnlyIfStored { get; init; }

    /// <summary>
    /// Whether it is a row's own reference, such as a lot's. A file that has it can correct some values of stored rows
    /// without giving the required ones again.
    /// </summary>
    internal bool IsReference { get; init; }

    /// <summary>Whether a stand-in counts even where the file also has the column that it stands for.</summary>
    internal bool Overrules { get; init; }

    /// <summary>Whether a date may be as late as 9999-12-31, which is how ERPs write "never".</summary>
    internal bool MayBeNever { get; init; }

    /// <summary>Whether it counts rejects, which ERPs leave empty for a clean lot.</summary>
    internal bool EmptyMayMeanNone { get; init; }

    /// <summary>What a new row gets for an empty cell. A stored row then keeps its value.</summary>
    internal string? Default { get; init; }

    /// <summary>
    /// Whether a title one slip away is refused. For the other columns it only warns: files that loaded before those
    /// existed may have such a title.
    /// </summary>
    internal bool RefusesSlips { get; init; }

    internal bool IsNumber => Kind >= ColumnKind.Number;

    internal bool IsYearly => Unit.EndsWith("a year", StringComparison.Ordinal);

    /// <summary>The unit as messages give it.</summary>
    internal string Takes => Kind switch
    {
        ColumnKind.Money => $"money {Unit}",
        ColumnKind.Fraction => "a fraction or a percentage",
        ColumnKind.Number => "a plain number",
        _ => IsNumber ? Unit : "no unit",
    };

    public override string ToString() => Name;

    internal static Column Of(InputColumn input) => new(input.Name, input.Label, KindOf(input), input.Unit)
    {
        RefusesSlips = input.Index <= InputColumn.LeadTimeDays.Index,
    };

    private static ColumnKind KindOf(InputColumn input) => input.Kind switch
    {
        InputKind.Money => ColumnKind.Money,
        InputKind.Fraction => ColumnKind.Fraction,
        InputKind.Count => ColumnKind.Count,
        InputKind.Days => ColumnKind.Days,
        _ => ColumnKind.Quantity,
    };
}
