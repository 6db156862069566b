using System.Collections.Frozen;
using System.Globalization;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Planning;

namespace Hsu.Data.Files.Values;

/// <summary>Reads cells under the conventions of their file.</summary>
/// <param name="serialShift">See <see cref="IRowSource.SerialShift"/>.</param>
internal sealed class CellReader(DecimalMark mark, DateOrder order, int serialShift = 0)
{
    private static readonly FrozenSet<string> Nulls = Words(@"null \N n/a na");
    private static readonly FrozenSet<string> Yes = Words("true t yes y 1 x wahr ja vrai oui verdadero sí si");
    private static readonly FrozenSet<string> No = Words("false f no n 0 falsch nein faux non falso");
    private static readonly FrozenSet<string> Retired = Words("inactive obsolete discontinued retired");

    private static readonly FrozenSet<string> Errors =
        Words("#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #NV #BEZUG! #WERT! #ZAHL!");

    /// <summary>The numeric inputs by their names, and by the labels that the pages give them.</summary>
    private static readonly Dictionary<string, InputColumn> Inputs = InputColumn.All
        .SelectMany(input => new[] { input.Name, input.Label }, (input, name) => (Name: Title.Folded(name), input))
        .DistinctBy(each => each.Name)
        .ToDictionary();

    private (Cell Cell, Field? Field, ParsedCell Parsed) lastDate;

    /// <summary>A name may be NA, or even NULL. Where it is optional, NULL is how a database omits it.</summary>
    public static bool IsEmpty(Cell cell, Column column) => cell.IsEmpty || column.Kind switch
    {
        ColumnKind.Name => !IsNeededName(column) && cell.Text is "NULL" or @"\N",
        ColumnKind.Text => false,
        _ => Nulls.Contains(cell.Text),
    };

    public ParsedCell Read(Cell cell, Field field) => field.Column.Kind switch
    {
        // Most cells of a long file are whole quantities, or repeat the date of the row before.
        ColumnKind.Quantity when cell.Type == CellType.Text && ReferenceEquals(field.Unit, Unit.Own)
            && uint.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out uint whole) =>
            new ParsedCell((double)whole),
        ColumnKind.Date => lastDate.Cell == cell && ReferenceEquals(lastDate.Field, field)
            ? lastDate.Parsed
            : (lastDate = (cell, field, Parse(cell, field))).Parsed,
        _ => Parse(cell, field),
    };

    /// <summary>Null where the cell holds no date.</summary>
    public DateOnly? Date(Cell cell) => DateText.Read(cell.Text, order)
        ?.AddDays(serialShift != 0 && cell.Type == CellType.Number && DateText.IsSerial(cell.Text) ? serialShift : 0);

    private ParsedCell Parse(Cell cell, Field field) => field.Column.Kind switch
    {
        _ when cell is { Type: CellType.Error, Text: ['=', ..] } =>
            ParsedCell.Refused(CellFindings.FormulaWithoutResult()),
        _ when cell.Type == CellType.Error || (cell.Text is ['#', ..] && Errors.Contains(cell.Text)) =>
            ParsedCell.Refused(CellFindings.SpreadsheetError()),
        _ when field.EmptyIsZero && IsEmpty(cell, field.Column) => new ParsedCell(0d),
        _ when IsEmpty(cell, field.Column) => IsNeededName(field.Column) && !field.Column.IsNeededOnlyIfStored
            ? ParsedCell.Refused(CellFindings.Needed())
            : default,
        ColumnKind.Name => NameText.Read(cell),
        ColumnKind.Input => Input(cell.Text),
        ColumnKind.Text => cell.Text.Contains('\0')
            ? ParsedCell.Refused(CellFindings.ControlCharacter())
            : new ParsedCell(cell.Text),
        ColumnKind.Currency => NameText.Read(cell with { Text = CurrencySign.Code(cell.Text) }),
        ColumnKind.Flag => Flag(cell.Text, field.Column) is { } flag
            ? new ParsedCell(flag)
            : ParsedCell.Refused(CellFindings.NoFlag()),
        ColumnKind.Date => (Date(cell) ?? FarEnd(cell, field)) is { } date
            ? new ParsedCell(date)
            : ParsedCell.Refused(CellFindings.NoDate()),
        _ => Number(cell, field),
    };

    private static FrozenSet<string> Words(string words) =>
        words.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    private static bool IsNeededName(Column column) => column.IsKey && (column.IsRequired || column.IsNeededIfGiven);

    /// <summary>
    /// A word for the state means the same under both <c>active</c> and <c>inactive</c>. L marks a deleted line in SAP.
    /// </summary>
    private static bool? Flag(string text, Column column) =>
        Yes.Contains(text) || No.Contains(text) ? Yes.Contains(text)
        : text == "L" && column.Name == "closed" ? true
        : Retired.Contains(text) ? column.StandsFor is not null
        : text.Equals("active", StringComparison.OrdinalIgnoreCase) ? column.StandsFor is null
        : null;

    /// <summary>The end of a pin may be any day that its table holds, such as 9999-12-31.</summary>
    private static DateOnly? FarEnd(Cell cell, Field field) =>
        field.Column.MayBeNever && DateOnly.TryParseExact(cell.Text, "O", out var date) && date.Year >= 1900
            ? date
            : null;

    private static ParsedCell Input(string text) =>
        (InputColumn.Find(text) ?? Inputs.GetValueOrDefault(Title.Folded(text))) is { } input
            ? new ParsedCell(input.Name)
            : ParsedCell.Refused(CellFindings.NoInput(
                Inputs[Spelling.Nearest(Title.Folded(Excerpt.Text(text)), Inputs.Keys)]));

    private ParsedCell Number(Cell cell, Field field)
    {
        if (cell.Type == CellType.Date)
        {
            return ParsedCell.Refused(CellFindings.NumberIsDate());
        }

        var (kind, cellMark) = (field.Column.Kind, cell.Type == CellType.Text ? mark : DecimalMark.Point);
        if (NumberText.Parse(cell.Text) is not { } number)
        {
            return ParsedCell.Refused(cell.Text is "-" or "–" or "—" ? CellFindings.Dash() : CellFindings.NoNumber());
        }

        // A cell's own percent sign overrules the header's unit.
        var unit = cell.Type == CellType.Percentage ? Unit.Own : number.IsPercent ? Unit.Percent : field.Unit;
        bool isPercent = unit.Shift != 0 || cell.Type == CellType.Percentage;
        var shifted = number with { Exponent = number.Exponent + unit.Shift };
        return (shifted.Read(cellMark) * unit.Times / unit.Over) switch
        {
            null => ParsedCell.Refused(CellFindings.OtherDecimalMark(cellMark)),
            { } value when !double.IsFinite(value) => ParsedCell.Refused(CellFindings.TooLarge()),
            _ when isPercent && kind is not (ColumnKind.Fraction or ColumnKind.Number) =>
                ParsedCell.Refused(CellFindings.PercentOfNoRate(field.Column)),
            _ when number.Currency is not null && kind is not (ColumnKind.Money or ColumnKind.Number) =>
                ParsedCell.Refused(CellFindings.MoneyOfNoCost(field.Column)),
            >= 1 or <= -1 when kind == ColumnKind.Fraction && !isPercent =>
                ParsedCell.Refused(CellFindings.RateWithoutSign(field)),
            { } value when kind == ColumnKind.Count && !(double.IsInteger(value) && Math.Abs(value) <= int.MaxValue) =>
                ParsedCell.Refused(CellFindings.NoWholeNumber()),
            { } value => new ParsedCell(value == 0 ? 0d : value, Currency: number.Currency, IsShare: isPercent),
        };
    }
}
