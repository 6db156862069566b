using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using Hsu.Planning;

namespace Hsu.Data.Publishing;

/// <summary>The stored hashes by which a run knows an unchanged result without reading it.</summary>
internal static class Fingerprint
{
    public static long? Of(Problem? problem) => problem is null ? null : Of(problem.Code + problem.Message);

    public static long Of(PlanWarning warning) => Of(warning.Code + warning.Message);

    /// <summary>The exclusive or of the warnings' own, as the query that reads a pair gives it. 0 for none.</summary>
    public static long Of(IReadOnlyList<PlanWarning> warnings)
    {
        long all = 0;
        for (int index = 0; index < warnings.Count; index++)
        {
            all ^= Of(warnings[index]);
        }

        return all;
    }

    public static long? Of(DemandForecast? forecast) =>
        forecast is null ? null : (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(forecast.ToNumbers().AsSpan()));

    private static long Of(string text) => (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));
}
