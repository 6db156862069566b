namespace Hsu.Data.Results;

/// <summary>The views that can be listed, each described in a file of its own.</summary>
public static partial class Views;
