namespace Hsu.Planning;

/// <summary>An item that was asked for, and is in none of a replay's outcomes.</summary>
/// <param name="Item">The item.</param>
/// <param name="Gap">The reason.</param>
/// <param name="Problem">For <see cref="ReplayGap.NoPlan"/>, the first exception that it met.</param>
public sealed record LeftOutItem(ReplayItem Item, ReplayGap Gap, Problem? Problem);
