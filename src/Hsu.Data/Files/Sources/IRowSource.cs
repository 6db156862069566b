namespace Hsu.Data.Files.Sources;

/// <summary>A text file or a sheet, whose header has been found.</summary>
internal interface IRowSource : IDisposable
{
    SourceRow Header { get; }

    /// <summary>Whether cells are told apart by separators, so that one too few or too many shifts the rest.</summary>
    bool IsDelimited { get; }

    /// <summary>Every row from the top. Each enumeration reads the file again, and only one may be under way.</summary>
    IEnumerable<SourceRow> Rows();
}
