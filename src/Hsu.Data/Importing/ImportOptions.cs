namespace Hsu.Data.Importing;

/// <summary>How a file is stored.</summary>
public sealed record ImportOptions
{
    public const int DefaultUndoDays = 14;

    /// <summary>Creates the pairs that rows name, where they are unknown.</summary>
    public bool AddPairs { get; init; }

    /// <summary>Leaves out the rows of unknown pairs.</summary>
    public bool SkipUnknown { get; init; }

    /// <summary>The file is the whole table for its buyers. See <see cref="InputTable.CanBeComplete"/>.</summary>
    public bool Complete { get; init; }

    /// <summary>Adds up the rows of one key. See <see cref="Files.Layout.CanBeSummed"/>.</summary>
    public bool Sum { get; init; }

    /// <summary>How long the load can be taken back. With 0, nothing is kept for that.</summary>
    public int UndoDays { get; init; } = DefaultUndoDays;

    /// <summary>Where the file came from, for the list of loads, the input history and a pin's author.</summary>
    public string? ChangedThrough { get; init; }

    /// <summary>The most entries in each list of a preview.</summary>
    public int Listed { get; init; } = 10;
}
