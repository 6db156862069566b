namespace Hsu.Data.Results;

/// <summary>What a <see cref="ListFilter"/> takes, and how it compares that with its column.</summary>
public enum FilterKind
{
    /// <summary>One of a few codes. A page counts the rows of each.</summary>
    Choice,

    /// <summary>The id of a run.</summary>
    Run,

    /// <summary>One day.</summary>
    Date,

    /// <summary>The first date to show.</summary>
    FirstDate,

    /// <summary>The last date to show.</summary>
    LastDate,

    /// <summary>Any text, which the column must equal.</summary>
    Text,
}
