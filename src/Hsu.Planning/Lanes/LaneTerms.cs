using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>What is agreed about the trucks of a lane: the pairs of one vendor, buyer and currency.</summary>
/// <param name="Weekdays">The days on which a truck can come.</param>
/// <param name="TruckCost">What one truck costs, whatever is on it. Null where that is not known.</param>
/// <param name="EveryWeeks">The agreed rhythm, or null to let Hsu choose. 1 is a truck on every listed day.</param>
/// <param name="MinTruckValue">The value of goods up to which the schedule fills a truck, or null.</param>
public sealed record LaneTerms(Weekdays Weekdays, double? TruckCost, int? EveryWeeks, double? MinTruckValue)
{
    /// <summary>The longest rhythm, in weeks.</summary>
    public const int MostWeeks = 52;

    /// <summary>Every rhythm that the weekdays permit, in days, shortest first: 7/j, …, 7/2, 7, 14, …, 364.</summary>
    public IReadOnlyList<double> Rhythms =>
    [
        .. Enumerable.Range(1, Weekdays.Days.Count).Reverse().Select(trucksAWeek => 7.0 / trucksAWeek),
        .. Enumerable.Range(2, MostWeeks - 1).Select(weeks => 7.0 * weeks),
    ];

    /// <summary>The days from truck to truck where the terms settle them. Null where Hsu chooses.</summary>
    public double? FixedRhythm =>
        EveryWeeks > 1 ? 7.0 * EveryWeeks
        : EveryWeeks == 1 || TruckCost is null ? 7.0 / Weekdays.Days.Count
        : null;

    /// <summary>Why no lane can be planned by these terms, or null.</summary>
    public Problem? Check() =>
        CheckMoney("truck_cost", TruckCost) ?? CheckMoney("min_truck_value", MinTruckValue)
        ?? (EveryWeeks is < 1 or > MostWeeks
            ? Problem.Invalid(
                $"every_weeks is {Exact(EveryWeeks.Value)}, and it must be from 1 to {Exact(MostWeeks)}. " +
                "Correct it, or leave it empty to let Hsu choose.")
            : null);

    private static Problem? CheckMoney(string column, double? value) =>
        value is null or (>= 0 and < double.PositiveInfinity)
            ? null
            : Problem.Invalid(
                $"{column} is {Exact(value.Value)}, and it must be a finite number, 0 or more. Correct the value.");
}
