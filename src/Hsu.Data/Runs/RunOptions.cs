namespace Hsu.Data.Runs;

/// <summary>The settings and flags that a run goes by, beyond its own row.</summary>
/// <param name="RecomputesAll">Plans every pair anew, whether or not anything is known to have changed.</param>
public sealed record RunOptions(int WindowDays, int MinLots, int MinMonths, bool RecomputesAll = false);
