namespace Hsu.Data.Files;

/// <summary>Findings about a file as a whole: its format, its encoding and its sheets.</summary>
internal static class FileFindings
{
    public static Finding HasFaults(string file, long count, int listed) => count == listed
        ? new($"{file} is refused, with {Excerpt.Count(count, "fault")}:")
        : new($"{file} is refused, with {count:N0} faults. These are the first {listed}:");

    public static Finding HasWarnings(string file, int count) =>
        new($"{file} is refused under {Choice.Strict}, with {Excerpt.Count(count, "warning")}:");
}
