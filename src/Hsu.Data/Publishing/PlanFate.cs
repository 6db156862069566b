namespace Hsu.Data.Publishing;

/// <summary>What a run does with a pair's published plan.</summary>
internal enum PlanFate
{
    /// <summary>It stays as it is, or the pair has none and gets none.</summary>
    Same,

    /// <summary>The version stays, and is written again with other details or a later format's figures.</summary>
    Amended,

    /// <summary>The first plan of a pair that had no exception either.</summary>
    New,

    /// <summary>Any other new version.</summary>
    Replaced,

    /// <summary>It stays, since the pair cannot be planned.</summary>
    Stale,

    Withdrawn,
}
