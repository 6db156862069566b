using System.Threading.RateLimiting;

namespace Hsu.Worker.Pages.Tables;

/// <summary>How much of a worker's connections, disk and time the downloads may take.</summary>
internal sealed class DownloadLimits : IDisposable
{
    public const int MostAtOnce = 8;

    /// <summary>A download keeps its place until its last byte is sent.</summary>
    public ConcurrencyLimiter Places { get; } = new(new() { PermitLimit = MostAtOnce });

    /// <summary>The longest that a download may use the database.</summary>
    public TimeSpan TimeToMake { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>A browser that takes nothing for this long is cut off.</summary>
    public TimeSpan LongestStall { get; set; } = TimeSpan.FromMinutes(1);

    public void Dispose() => Places.Dispose();
}
