using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Hsu.Testing;

public static class Wait
{
    /// <summary>Long enough for a busy machine. It only ends a test that would otherwise hang.</summary>
    public static TimeSpan Deadline { get; } = TimeSpan.FromMinutes(2);

    public static async Task UntilAsync(
        Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        long started = Stopwatch.GetTimestamp();
        while (!await condition())
        {
            if (Stopwatch.GetElapsedTime(started) > Deadline)
            {
                throw new TimeoutException($"This never came true: {description}");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(25));
        }
    }
}
