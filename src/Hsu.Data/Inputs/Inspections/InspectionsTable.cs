using Hsu.Data.Files;
using Hsu.Data.Importing;
using static Hsu.Data.Files.ColumnKind;

namespace Hsu.Data.Inputs;

/// <summary><c>hsu.inspections</c>: the lots that were received and screened.</summary>
internal sealed class InspectionsTable() : InputTable(
    "inspections", Known.Product, Known.ItemsVendor, Known.Buyer, LotRef, InspectedOn, Received, Rejected, FalseRejects,
    Returned, OrderedOn, Accepted, Inspected)
{
    public static readonly Column LotRef = new("lot_ref", "Lot", ColumnKind.Name)
    {
        IsKey = true,
        IsNeededIfGiven = true,
        IsReference = true,
        RefusesSlips = true,
    };

    public static readonly Column InspectedOn =
        new("inspected_on", "Inspected on", Date) { IsRequired = true, RefusesSlips = true };

    public static readonly Column Received = Units("received_qty", "Received", required: true);
    public static readonly Column Rejected = new("rejected_qty", "Rejected", Quantity, "units")
    {
        IsRequired = true,
        RefusesSlips = true,
        EmptyMayMeanNone = true,
    };

    public static readonly Column FalseRejects = Units("false_reject_qty", "Rejected but good");
    public static readonly Column Returned = Units("returned_qty", "Returned by customers");
    public static readonly Column OrderedOn = new("ordered_on", "Ordered on", Date);

    public static readonly Column Accepted =
        new("accepted_qty", "Accepted", Quantity, "units") { StandsFor = Rejected };

    public static readonly Column Inspected =
        new("inspected_qty", "Size of the sample", Quantity, "units") { StandsFor = Received, Overrules = true };

    private const string MeanOrderDate = "date '2000-01-01' + round(avg(ordered_on - date '2000-01-01'))::integer";

    public override string Content => "a receiving log";

    public override string Purpose => "Lots that came in, with the units received and rejected.";

    public override bool NamesPairs => true;

    public override bool CanBeSummed => true;

    /// <summary>A log only grows, so no file is the whole of it.</summary>
    public override bool CanBeComplete => false;

    internal override IReadOnlyList<Column> Implied { get; } = [Known.ItemsVendor];

    internal override string ExportOrder => "product, vendor, buyer, inspected_on, lot_ref";

    internal override void CheckRow(RowValues row)
    {
        row.DoubtIfAhead(InspectedOn, LotFindings.LotAhead);

        // A lot with no sample's size was screened whole.
        if (row[Inspected] is double sample)
        {
            TakeSample(row, sample);
        }

        if (row[Accepted] is double accepted)
        {
            row[Rejected] = RejectedOf(row, accepted);
        }
    }

    /// <summary>Without a <c>lot_ref</c>, the rows of one pair and date are one lot, named by its date.</summary>
    internal override async Task BeforeComparingAsync(Staging staging)
    {
        bool hasRef = staging.Gives(LotRef);
        if (hasRef && !staging.Options.Sum)
        {
            return;
        }

        // A sum would hide a row that cannot be true.
        if (Columns.All(column => !column.IsRequired || staging.Gives(column))
            && await LotChecks.FindImpossibleAsync(staging, "import_file"))
        {
            staging.Faults.ThrowIfAny(staging.Notices);
        }

        await staging.SumRowsAsync(
            (LotRef, hasRef ? null : "to_char(inspected_on, 'YYYY-MM-DD')"), (OrderedOn, MeanOrderDate));
        if (!hasRef)
        {
            staging.Notices.Add(LotFindings.SummedByDate());
        }
    }

    internal override Task AfterComparingAsync(Staging staging) =>
        LotChecks.FindImpossibleAsync(staging, "import_rows");

    internal override Task DoubtAsync(Staging staging) => LotChecks.DoubtAsync(staging);

    private static Column Units(string name, string label, bool required = false) =>
        new(name, label, Quantity, "units") { IsRequired = required, RefusesSlips = true };

    private static void TakeSample(RowValues row, double sample)
    {
        if (sample > (double?)row[Received])
        {
            row.Refuse(Inspected, LotFindings.SampleAboveReceived((double)row[Received]!));
        }
        else if (sample < (double?)row[Received] && row[Returned] is > 0d)
        {
            row.Doubt(LotFindings.ReturnsOfSample, Excerpt.Value(row[Returned]));
        }

        row[Received] = sample;
    }

    private static double RejectedOf(RowValues row, double accepted)
    {
        if (row[Received] is not double screened)
        {
            row.Refuse(Accepted, LotFindings.AcceptedAlone());
        }
        else if (accepted < 0 || accepted > screened)
        {
            row.Refuse(Accepted, LotFindings.AcceptedOutOfRange(screened, isSample: row[Inspected] is not null));
        }
        else
        {
            // In decimal, so that 0.3 less 0.2 is 0.1.
            return screened < 1e15 ? (double)((decimal)screened - (decimal)accepted) : screened - accepted;
        }

        return accepted;
    }
}
