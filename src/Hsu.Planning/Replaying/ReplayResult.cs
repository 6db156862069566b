namespace Hsu.Planning;

/// <summary>All that a replay found.</summary>
/// <param name="Outcomes">By currency, and then with today's practice before Hsu's plans.</param>
/// <param name="LeftOut">The items that were asked for and are in no outcome, each with the reason.</param>
public sealed record ReplayResult(IReadOnlyList<PolicyOutcome> Outcomes, IReadOnlyList<LeftOutItem> LeftOut);
