using Hsu.Planning;

namespace Hsu.Data.Snapshots;

/// <summary>One pair as a snapshot holds it.</summary>
/// <param name="Header">Which pair it is, and what is published for it.</param>
/// <param name="Facts">All that its plan rests on.</param>
public readonly record struct PairRecord(PairHeader Header, PairFacts Facts);
