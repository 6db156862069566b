using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Planning;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.pairs</c>: each product with its vendor, its buyer and its own numbers.</summary>
internal sealed class PairsTable() : InputTable("pairs", AllColumns)
{
    public static readonly Column Active =
        new("active", "Active", ColumnKind.Flag) { Default = "true", RefusesSlips = true };

    public static readonly Column Inactive = new("inactive", "Inactive", ColumnKind.Flag) { StandsFor = Active };

    public static readonly Column Currency = new("currency", "Currency", ColumnKind.Currency)
    {
        Default = "USD",
        IfLacking = "USD for a new pair",
        RefusesSlips = true,
    };

    /// <summary>In the order of <see cref="InputColumn.All"/>.</summary>
    public static readonly Column[] Numbers = [.. InputColumn.All.Select(Column.Of)];

    public static readonly Column QualitySince = new("quality_since", "Lots count since", ColumnKind.Date);

    private static readonly Column LeadTime = Numbers[InputColumn.LeadTimeDays.Index];

    private const string Signs = """
        select min(line), f.sign, r.currency from pg_temp.import_file f join pg_temp.import_rows r using (line)
        where f.sign is not null group by 2, 3 order by 1
        """;

    private const string ListedAndRetired = """
        select array[product, vendor, buyer] from pg_temp.import_rows where not active and line = first_line
        """;

    private const string Retire = """
        update hsu.pairs set active = false where pair_id in (select pair_id from pg_temp.import_left_out)
        """;

    private const string NewAndRetired = """
        create temp view import_new_pairs as
        select product, vendor, buyer from pg_temp.import_rows where is_new and active and demand_share is null;

        create temp view import_retired as select product, vendor, buyer from pg_temp.import_rows where not active
        """;

    private const string NewAndRetiredOrLeftOut =
        $"{NewAndRetired} union select product, vendor, buyer from pg_temp.import_left_out";

    // The latest change of each value, where the role may read the history at all.
    private const string Edits = """
        select distinct on (line, input) line, input, changed_by, changed_at
        from pg_temp.import_rows join hsu.input_history using (product, vendor, buyer)
        where line = any(@lines) and changed_at > now() - make_interval(days => @days)
        order by line, input, changed_at desc
        """;

    public override string Content => "an item list";

    public override string Purpose => "Your item list: each product with its vendor, buyer and demand.";

    public override bool IsListOfPairs => true;

    public override string WhenLeftOut => "A pair that it lacks is retired.";

    internal override bool MayBeKeysAlone => true;

    internal override IReadOnlyList<string> Identity => ["pair_id"];

    internal override string InUse => "t.active";

    /// <summary>In the order of the table's columns, where newer numbers follow <c>quality_since</c>.</summary>
    private static Column[] AllColumns =>
    [
        Known.Product, Known.Vendor, Known.Buyer, Active, Currency, .. Numbers[..InputColumn.DemandShare.Index],
        QualitySince, .. Numbers[InputColumn.DemandShare.Index..], Inactive,
    ];

    internal override Finding? RefuseTitles(Func<string, bool> hasTitle) =>
        hasTitle("quality_source") || (hasTitle("deliveries") && hasTitle("delivery_qty") && hasTitle("total_cost"))
            ? HeaderFindings.ListOfPlans()
            : hasTitle("defaulted_inputs") ? HeaderFindings.ListOfInputs() : null;

    internal override void CheckRow(RowValues row)
    {
        row.DoubtCurrency(Currency);
        row.DoubtIfAhead(QualitySince, PairFindings.QualitySinceAhead);
        if (row[LeadTime] is double days and > 365)
        {
            row.Doubt(PairFindings.LongLeadTime, row.FieldOf(LeadTime), $"{days:#,0.##} days");
        }

        DoubtCosts(row);
        if (row[Inactive] is bool inactive)
        {
            row[Active] = !inactive;
        }
    }

    /// <summary>A pair that a complete file lacks is retired, so that it keeps its history.</summary>
    internal override async Task CompleteAsync(Staging staging)
    {
        staging.Summary = staging.Summary with { Retired = await LeftOut.FindAsync(staging) };
        staging.Then(Retire);
    }

    internal override async Task DoubtAsync(Staging staging)
    {
        if (staging.Summary.Added > 0)
        {
            await NameDoubts.FindDoubledItemsAsync(
                staging, staging.Options.Complete ? NewAndRetiredOrLeftOut : NewAndRetired);
        }

        // A pair that one complete file lacked stays retired when the next has it again.
        if (!staging.Gives(Active) && await staging.ExamplesAsync(ListedAndRetired) is { Count: > 0 } retired)
        {
            staging.Notices.Add(PairFindings.StayRetired(retired));
        }

        foreach (var (line, sign, currency) in await staging.QueryAsync<(long, string, string)>(Signs))
        {
            RowDoubts.CheckSign(line, sign, currency, staging.Notices);
        }
    }

    internal override async Task<List<RecentEdit>> RecentEditsAsync(Staging staging, long[] lines) =>
        await staging.ScalarAsync<bool>("select has_table_privilege('hsu.input_history', 'select')")
            ? await RecentEdit.ReadAsync(staging, Edits, lines)
            : [];

    private static void DoubtCosts(RowValues row)
    {
        double? price = Number(InputColumn.UnitCost), spend = price * Number(InputColumn.AnnualDemand);
        if (Number(InputColumn.FreightCost) is var freight && UnlikelyInputs.IsFreightCost(freight, spend))
        {
            row.Doubt(PairFindings.FreightOfAYear, $"{freight:#,0.##} beside {spend:#,0.##}");
        }

        double holding =
            Math.Max(Number(InputColumn.BuyerHoldingCost) ?? 0, Number(InputColumn.VendorHoldingCost) ?? 0);
        if (UnlikelyInputs.IsHoldingCost(holding, price))
        {
            row.Doubt(PairFindings.HoldingAbovePrice, $"{holding:#,0.####} beside {price:#,0.####}");
        }

        double? Number(InputColumn input) => (double?)row[Numbers[input.Index]];
    }
}
