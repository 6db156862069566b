namespace Hsu.Data.Editing;

/// <summary>How many active pairs a default bears on.</summary>
/// <param name="Matching">Those with its vendor, buyer and currency.</param>
/// <param name="Filled">
/// Those of them that take its value: they have none of their own, nor a more specific default.
/// </param>
public sealed record DefaultReach(long Matching, long Filled);
