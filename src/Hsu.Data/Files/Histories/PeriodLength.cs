namespace Hsu.Data.Files.Histories;

/// <summary>How long the periods of a history are, from the shortest up.</summary>
internal enum PeriodLength
{
    Day,
    Week,
    Month,
    Quarter,
    Year,
}
