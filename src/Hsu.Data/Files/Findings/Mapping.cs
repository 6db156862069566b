namespace Hsu.Data.Files;

/// <summary>A title of a file, and what it is to be read as.</summary>
/// <param name="Title">Its text, or its position such as <c>#3</c>.</param>
/// <param name="Column">Null leaves the title out.</param>
/// <param name="Unit">What its numbers are converted from. Null leaves that to the title.</param>
public sealed record Mapping(string Title, Column? Column, string? Unit = null)
{
    /// <summary>As <see cref="ReadOptions.Map"/> takes it.</summary>
    public string Entry => $"{Title}={Column}{(Unit is null ? "" : $" ({Unit})")}";
}
