using Hsu.Data.Files;
using Hsu.Data.Files.Values;
using Hsu.Data.Importing;
using Hsu.Planning;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.defaults</c>: what fills the numbers that pairs leave empty.</summary>
internal sealed class DefaultsTable()
    : InputTable("defaults", Known.AnyVendor, Known.AnyBuyer, Known.AnyCurrency, Input, Value, Times)
{
    public static readonly Column Input = new("input", "Input", ColumnKind.Input) { IsKey = true, IsRequired = true };
    public static readonly Column Value = new("value", "Value", ColumnKind.Number, "number") { IsRequired = true };
    public static readonly Column Times = new("times", "Times", ColumnKind.Input) { RefusesSlips = true };

    private const string UnknownNames = """
        select line, concat_ws(' / ', left(vendor, 25), left(buyer, 25)) from pg_temp.import_rows f
        left join (select distinct vendor, true as has_vendor from hsu.pairs) v using (vendor)
        left join (select distinct buyer, true as has_buyer from hsu.pairs) b using (buyer)
        where is_new and exists (select from hsu.pairs)
          and (vendor is not null and has_vendor is null or buyer is not null and has_buyer is null)
        """;

    public override string Content => "a list of defaults";

    public override string Purpose => "Costs and rates for the pairs that have none of their own.";

    /// <summary>A value means nothing without what it multiplies, so every column is always written.</summary>
    internal override IReadOnlyList<Column> Implied => Columns;

    internal override bool ValuesBelongTogether => true;

    internal override void CheckRow(RowValues row)
    {
        var (input, times) = (InputColumn.Find((string)row[Input]!)!, (string?)row[Times]);
        row.DoubtCurrency(Known.AnyCurrency);
        if (input == InputColumn.LeadTimeDays && row[Value] is double days and > 365)
        {
            row.Doubt(DefaultFindings.LongLeadTime, $"{days:#,0.##} days");
        }

        bool isHolding = input == InputColumn.BuyerHoldingCost || input == InputColumn.VendorHoldingCost;
        if (isHolding && times == InputColumn.UnitCost.Name && UnlikelyInputs.IsHoldingCost((double?)row[Value], 1))
        {
            row.Doubt(DefaultFindings.HoldingAbovePrice, Excerpt.Value(row[Value]));
        }

        if (times is not null && (!IsBase(times) || IsBase(input.Name)))
        {
            row.Refuse(Times, IsBase(times) ? DefaultFindings.TakesNoBase(input) : DefaultFindings.NoBase());
        }
        else if (times is null && input.Kind == InputKind.Money && row[Known.AnyCurrency] is null)
        {
            row.Refuse(Known.AnyCurrency, DefaultFindings.MoneyWithoutCurrency(input));
        }
        else if (ValueFault(row, times is null ? input : null) is { } fault)
        {
            row.Refuse(Value, fault);
        }
    }

    internal override async Task DoubtAsync(Staging staging)
    {
        if (await staging.TallyAsync(UnknownNames) is { Count: > 0 } rows)
        {
            staging.Notices.Add(DefaultFindings.FillsNothing(rows));
        }
    }

    /// <summary>A plain value is of the kind of the input that it fills.</summary>
    internal override bool IsFraction(Column column, object?[] row) =>
        column == Value && row is [.., string input, _, null] && InputColumn.Find(input)?.Kind == InputKind.Fraction;

    private static bool IsBase(string input) =>
        input == InputColumn.UnitCost.Name || input == InputColumn.AnnualDemand.Name;

    /// <param name="plain">The input that gets the value as it is. Null where the value is a factor.</param>
    private static Finding? ValueFault(RowValues row, InputColumn? plain) => (row[Value], row.Written) switch
    {
        (null, _) => CellFindings.Needed(),
        ( < 0d, _) => ValueFindings.Negative(),
        (_, { Currency: { } sign }) when plain?.Kind != InputKind.Money => DefaultFindings.NoMoney(sign),
        (_, { Currency: { } sign }) when !CurrencySign.Agree(sign, (string)row[Known.AnyCurrency]!) =>
            DefaultFindings.OtherCurrency(sign, (string)row[Known.AnyCurrency]!),
        (_, { IsShare: true }) when plain is { Kind: not InputKind.Fraction } => DefaultFindings.NoRate(plain),
        ( >= 1d, { IsShare: false }) when plain?.Kind == InputKind.Fraction => DefaultFindings.NoPercentSign(plain),
        (double count, _) when plain?.Kind == InputKind.Count && !(double.IsInteger(count) && count <= int.MaxValue) =>
            DefaultFindings.NotWhole(plain),
        _ => null,
    };
}
