using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Reads a value for every row. It was typed, so the file's conventions say nothing about it.</summary>
internal static class SetOption
{
    /// <exception cref="RefusalException">The entry is malformed, or its value does not suit the column.</exception>
    public static Field Parse(string entry, ReadOptions options, Func<string, Column> columnNamed)
    {
        // A hint has three dots where only the user knows the value, and may be pasted as it is.
        if (entry.Split('=', 2) is not [{ Length: > 0 } name, var text] || Cell.Of(text).Text is "" or "...")
        {
            throw new RefusalException(OptionFindings.MalformedSet(entry));
        }

        var (field, cell) = (Field.Of(columnNamed(Whole(name)), null), Cell.Of(text));
        ParsedCell[] readings =
        [
            .. from mark in Marks(cell.Text, options.DecimalMark)
               from order in options.DateOrder is { } stated ? [stated] : Enum.GetValues<DateOrder>()
               select new CellReader(mark, order).Read(cell, field),
        ];
        return readings.Where(reading => reading.Problem is null).Distinct().ToArray() switch
        {
            [var only] => field with { Constant = only.Value, Sign = only.Currency },
            [] => throw new RefusalException(
                OptionFindings.UnreadableSet(field.Column, cell.Text, readings[0].Problem!)),
            [var one, var other, ..] =>
                throw new RefusalException(
                    OptionFindings.AmbiguousSet(field.Column, cell.Text, one.Value, other.Value)),
        };

        string Whole(string column) => Title.Split(column).Unit.Length == 0
            ? column
            : throw new RefusalException(OptionFindings.SetWithUnit(entry));
    }

    /// <summary>A point is a decimal point, unless the user has said that a comma is.</summary>
    private static DecimalMark[] Marks(string text, DecimalMark? stated) => (text.Contains(','), stated) switch
    {
        (true, { } mark) => [mark],
        (false, not DecimalMark.Comma) => [DecimalMark.Point],
        _ => [DecimalMark.Point, DecimalMark.Comma],
    };
}
