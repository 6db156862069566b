namespace Hsu.Data.Files;

/// <summary>
/// What the user can do about a finding. A <see cref="Wording"/> makes it a clause in the imperative, with a capital
/// letter where it starts a sentence.
/// </summary>
public abstract record Remedy
{
    public static Remedy TurnOn(Choice choice) => new Switch(choice, IsOn: true);

    public static Remedy TurnOff(Choice choice) => new Switch(choice, IsOn: false);

    public static Remedy Read(string title, Column column, string? unit = null) =>
        new Map([new Mapping(title, column, unit)]);

    public static Remedy LeaveOut(string title) => new Map([new Mapping(title, null)]);

    /// <summary>Turn on a choice that takes no value, or take back any choice.</summary>
    public sealed record Switch(Choice Choice, bool IsOn) : Remedy;

    /// <summary>Read titles as columns: all of them, or one where they are alternatives.</summary>
    public sealed record Map(IReadOnlyList<Mapping> Mappings, bool AreAlternatives = false) : Remedy;

    /// <summary>Say that titles which are left out do not matter, which ends a warning about them.</summary>
    public sealed record Ignore(IReadOnlyList<string> Titles) : Remedy;

    /// <summary>Say which title is a column, where Hsu has no guess.</summary>
    /// <param name="Column">Null for any column.</param>
    public sealed record NameTitle(Column? Column) : Remedy;

    /// <summary>Give every row the same value.</summary>
    /// <param name="Value">Null where only the user knows it.</param>
    public sealed record SetValue(Column Column, string? Value = null) : Remedy;

    /// <summary>Leave out the rows of one kind of movement in a ledger.</summary>
    public sealed record LeaveOutKind(string Title, string Kind) : Remedy;

    public sealed record EmptyAsZero(Column Column) : Remedy;

    public sealed record UseMark(DecimalMark Mark) : Remedy;

    public sealed record UseOrder(DateOrder Order) : Remedy;

    public sealed record UseEncoding(string Name) : Remedy;

    /// <summary>Load the file into another table.</summary>
    /// <param name="Table">Its name in the schema, such as <c>open_orders</c>.</param>
    public sealed record Import(string Table) : Remedy;

    /// <summary>Start from the stored rows of a table.</summary>
    public sealed record Export(string Table) : Remedy;

    /// <summary>Give a stored product, vendor or buyer another name.</summary>
    public sealed record Rename(Column Column, string OldName, string NewName) : Remedy;

    public sealed record Unpin : Remedy;
}
