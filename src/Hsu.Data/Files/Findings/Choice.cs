namespace Hsu.Data.Files;

/// <summary>What a user can say about a file. The terminal has an option for each, and the page a control.</summary>
public enum Choice
{
    Map,
    Set,
    Where,
    Sheet,
    Encoding,
    DecimalMark,
    DateOrder,
    SkipIncomplete,
    EmptyAsZero,
    Strict,
    AddPairs,
    SkipUnknown,
    Complete,
    Sum,
}
