namespace Hsu.Data.Files.Sources;

/// <summary>A text file or a sheet, whose header has been found.</summary>
internal interface IRowSource : IDisposable
{
    SourceRow Header { get; }

    /// <summary>The names of a workbook's sheets.</summary>
    IReadOnlyList<string> Sheets => [];

    /// <summary>The one that is read.</summary>
    string? Sheet => null;

    /// <summary>The days to add to a date that is a bare number, in a workbook that counts from 1904.</summary>
    int SerialShift => 0;

    /// <summary>Whether cells are told apart by separators, so that one too few or too many shifts the rest.</summary>
    bool IsDelimited { get; }

    /// <summary>Every row from the top. Each enumeration reads the file again, and only one may be under way.</summary>
    IEnumerable<SourceRow> Rows();
}
