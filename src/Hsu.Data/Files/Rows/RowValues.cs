using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>The values of one row by column, while <see cref="Layout.CheckRow"/> checks them.</summary>
internal readonly struct RowValues(long line, object?[] values, RowShape shape, FaultList faults, RowDoubts doubts)
{
    public DateOnly Today { get; init; }

    /// <summary>How the row's cell of the kind <see cref="ColumnKind.Number"/> was written, if it has one.</summary>
    public ParsedCell Written { get; init; }

    /// <summary>Null where the cell is empty, or the file lacks the column.</summary>
    public object? this[Column column]
    {
        get => shape[column] is >= 0 and int place ? values[place] : null;
        set => values[shape[column]] = value;
    }

    public bool Has(Column column) => shape[column] >= 0;

    /// <summary>Where and how the file has the column. Ask only for one that it has.</summary>
    public Field FieldOf(Column column) => shape.Fields[shape[column]];

    /// <param name="fault">Completes a sentence that starts with the value, and gives the remedy.</param>
    public void Refuse(Column column, Finding fault) => faults.Add(
        shape.At(line, column), fault.About(this[column] is { } value ? Excerpt.Value(value) : "the cell"));

    /// <param name="warning">A static method, which gets all the rows that it was passed for.</param>
    public void Doubt(Func<Tally, Finding> warning, string example) => doubts.Add(warning, line, example);

    /// <param name="detail">What else the warning needs. That of the first row counts.</param>
    public void Doubt<T>(Func<Tally, T, Finding> warning, T detail, string example) =>
        doubts.Add(warning, detail, line, example);

    /// <summary>Doubts a date after today.</summary>
    public void DoubtIfAhead(Column column, Func<Tally, DateOnly, Finding> warning)
    {
        if (this[column] is DateOnly date && date > Today)
        {
            Doubt(warning, Today, Excerpt.Value(date));
        }
    }

    /// <summary>Doubts a currency that is no code such as USD.</summary>
    public void DoubtCurrency(Column column)
    {
        if (this[column] is string code && !(code.Length == 3 && code.All(char.IsAsciiLetter)))
        {
            Doubt(ValueFindings.OddCurrency, Excerpt.Quoted(code));
        }
    }
}
