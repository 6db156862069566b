namespace Hsu.Testing;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The full path of a file that is given from the root, with forward slashes.</summary>
    public static string PathOf(string file) => Path.Combine(Root, file);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout, below Hsu.sln.")
        : File.Exists(Path.Combine(folder.FullName, "Hsu.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
