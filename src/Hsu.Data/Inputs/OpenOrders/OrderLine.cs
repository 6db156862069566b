using System.Text.RegularExpressions;
using Hsu.Data.Files;
using static Hsu.Data.Inputs.OpenOrdersTable;

namespace Hsu.Data.Inputs;

/// <summary>Works out what is still to come of one purchase line.</summary>
internal static partial class OrderLine
{
    /// <summary>The bounds of the table's constraint.</summary>
    private const double SmallestQty = 1e-9, LargestQty = 1e15;

    public static void Check(RowValues row)
    {
        if (IsClosed(row))
        {
            row[OpenQty] = 0d;
        }
        else if (row[OpenQty] is not double given)
        {
            row.Refuse(OpenQty, OrderFindings.QtyEmpty(row.FieldOf(OpenQty).Column));
        }
        else if (Math.Abs(given) > LargestQty || row[Received] is > LargestQty or < -LargestQty)
        {
            row.Refuse(Math.Abs(given) > LargestQty ? OpenQty : Received, OrderFindings.QtyTooLarge());
        }
        else
        {
            // In decimal, so that 0.3 less 0.1 is 0.2. A vendor may send a few too many, and then nothing is open.
            double open = row.Has(Ordered) && row[Received] is double received
                ? (double)((decimal)given - (decimal)received)
                : given;
            row[OpenQty] = open < SmallestQty ? 0d : open;
        }
    }

    private static bool IsClosed(RowValues row)
    {
        if (row[Closed] is true || row[Status] is not string status)
        {
            return row[Closed] is true;
        }

        // "Partially received" is still open.
        if (OpenWord().IsMatch(status))
        {
            return false;
        }

        if (!ClosedWord().IsMatch(status))
        {
            row.Doubt(OrderFindings.UnknownStatus, Excerpt.Quoted(status));
        }

        return ClosedWord().IsMatch(status);
    }

    [GeneratedRegex(
        @"\b(open|offen|part(ly|ial|ially)?|not|released|confirmed|approved|ordered|placed|sent|issued|pending|" +
        @"active|acknowledged|shipped|transit|back ?order(ed)?|overdue|late|to receive)\b|^o$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OpenWord();

    [GeneratedRegex(
        @"\b(closed|completed?|cancell?ed|void(ed)?|deleted|rejected|received|delivered|invoiced|billed|done|" +
        @"finished|erledigt|geschlossen|storniert)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex ClosedWord();
}
