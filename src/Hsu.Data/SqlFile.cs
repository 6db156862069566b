namespace Hsu.Data;

/// <summary>The SQL files that are embedded in this assembly.</summary>
internal static class SqlFile
{
    /// <summary>The text of a <c>.sql</c> file of this project, by its name without folder or extension.</summary>
    public static string Read(string name) => ReadResource($"sql/{name}.sql");

    public static string ReadResource(string resource)
    {
        using var reader = new StreamReader(typeof(SqlFile).Assembly.GetManifestResourceStream(resource)
            ?? throw new FileNotFoundException("The build embeds no such SQL file.", resource));
        return reader.ReadToEnd();
    }
}
