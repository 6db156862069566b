using Hsu.Planning;
using Npgsql;

namespace Hsu.Data.Scheduling;

/// <summary>One pair as the schedule reads it.</summary>
/// <param name="Digest">The combined hashes of its own count and open orders.</param>
/// <param name="IsPooled">Whether its plan is for a part of an item that has one stock.</param>
/// <param name="Forecast">The whole item's use by month. Null where that is steady.</param>
/// <param name="HasException">Whether it cannot be planned now, so that any plan is its last good one.</param>
/// <param name="UnitCost">That of its plan, or without one its own, which values its open orders.</param>
internal sealed record SupplyRow(
    long PairId, long Digest, PairSupply Supply, bool IsPooled, DailyUse? Forecast, bool HasException, double? UnitCost)
{
    /// <summary>Decodes a row of <c>read_supplies.sql</c>, whose first five columns name the pair.</summary>
    public static SupplyRow Read(NpgsqlDataReader row, Calendars calendars)
    {
        var fields = new Fields(row, first: 5);
        long digest = fields.Next<long>();
        var (countedOn, onHand) = (fields.Optional<DateOnly>(), fields.Optional<double>());
        var (onOrder, uncalled) = (fields.Optional<double>(), fields.Optional<double>());
        StockCount? count = countedOn is { } day ? new(day, onHand ?? 0, onOrder ?? 0, uncalled ?? 0) : null;
        var (refs, dues, quantities) = (fields.Many<string>(), fields.Many<DateOnly>(), fields.Many<double>());
        OpenOrder[] open = [.. refs.Select((name, line) => new OpenOrder(name, dues[line], quantities[line]))];
        var (received, hasException) = (fields.Optional<double>(), fields.Next<bool>());
        var (price, share) = (fields.Optional<double>(), fields.Optional<double>());
        var (firstMonth, months) = (fields.Optional<DateOnly>(), fields.Many<double>());
        var terms = fields.Optional<short>() is { } n ? ReadTerms(ref fields, n, share, price, calendars) : null;
        return new SupplyRow(
            row.GetInt64(0), digest, new PairSupply(terms, count, open, received ?? 0), share is not null,
            firstMonth is { } first ? new DailyUse(first, months) : null, hasException, price);
    }

    private static SupplyTerms ReadTerms(
        ref Fields fields, int deliveries, double? share, double? price, Calendars calendars)
    {
        var (size, interval) = (fields.Next<double>(), fields.Next<double>());
        var (defects, falseRejects) = (fields.Next<double>(), fields.Next<double>());
        double falseAccepts = fields.Next<double>();
        double accepted = new Quality(defects, 0, falseRejects, 0, falseAccepts, QualitySource.Stated).AcceptRate;
        var (leadTime, reorderPoint) = (fields.Optional<double>(), fields.Optional<double>());
        string vendor = fields.Row.GetString(2);
        return new SupplyTerms
        {
            Vendor = share < 1 ? vendor : "",
            Share = share ?? 1,
            Deliveries = deliveries,
            DeliveryQty = size,
            IntervalDays = interval,
            AcceptRate = accepted,

            // A stale plan of format 1 has no lead time stored, and its reorder point is the use over that time.
            LeadTimeDays = leadTime
                ?? (reorderPoint is { } point ? Math.Round(point * interval / (accepted * size), 6) : null),
            SafetyStock = fields.Optional<double>() ?? 0,
            MaxBackorderQty = fields.Optional<double>() ?? 0,
            UnitCost = price,
            ProductionRate = fields.Optional<double>(),
            Line = fields.Optional<int>() is { } trucks
                ? new TruckLine(
                    trucks, fields.Optional<double>() ?? 0, fields.Optional<double>() ?? double.PositiveInfinity,
                    fields.Optional<double>() ?? 0)
                : null,
            Calendar = calendars.IsAlwaysOpen
                ? LaneCalendar.AlwaysOpen
                : calendars.For(vendor, fields.Row.GetString(3), fields.Row.GetString(4)),
        };
    }

    /// <summary>The columns of a row, one after the other.</summary>
    private struct Fields(NpgsqlDataReader row, int first)
    {
        private int next = first;

        public readonly NpgsqlDataReader Row => row;

        public T Next<T>() => row.GetFieldValue<T>(next++);

        public T? Optional<T>()
            where T : struct => Skips() ? null : Next<T>();

        public T[] Many<T>() => Skips() ? [] : Next<T[]>();

        /// <summary>Moves past the next column if it is null.</summary>
        private bool Skips()
        {
            bool isNull = row.IsDBNull(next);
            next += isNull ? 1 : 0;
            return isNull;
        }
    }
}
