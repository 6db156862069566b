using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Manual;

internal static class ManualPage
{
    public static string Text(string page) => File.ReadAllText(Repository.PathOf($"docs/{page}"));

    /// <summary>The SQL blocks of a page, as written.</summary>
    public static string[] Sql(string page) =>
        [.. Regex.Matches(Text(page), "```sql\n(.*?)```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value)];
}
