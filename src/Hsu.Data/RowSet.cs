namespace Hsu.Data;

/// <summary>
/// A stream of rows to print. A value is null, text, a boolean, an integer, a finite double, a <see cref="DateOnly"/>
/// or a UTC <see cref="DateTime"/>.
/// </summary>
/// <param name="Brief">The columns that fit a terminal, for the table format. Null shows all of them.</param>
public sealed record RowSet(
    IReadOnlyList<string> Columns, IAsyncEnumerable<object?[]> Values, IReadOnlyList<string>? Brief = null)
{
    /// <summary>The columns that the table format leaves out where no row has a value for them.</summary>
    public IReadOnlyList<string> Optional { get; init; } = [];

    /// <summary>Why there are no rows, and what to type. It is asked only where there are none.</summary>
    public Func<CancellationToken, Task<string>>? WhyEmpty { get; init; }
}
