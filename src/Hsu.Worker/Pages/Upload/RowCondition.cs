namespace Hsu.Worker.Pages.Upload;

/// <summary>A value that a row must have under a title to be read, or must not have.</summary>
internal sealed record RowCondition(string Title, bool IsNegated, string Value)
{
    /// <summary>As <see cref="Data.Files.ReadOptions.Where"/> takes it.</summary>
    public string Entry => $"{Title}{(IsNegated ? "!=" : "=")}{Value}";
}
