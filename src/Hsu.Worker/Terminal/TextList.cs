namespace Hsu.Worker.Terminal;

/// <summary>A heading with the first few of some things below it.</summary>
internal static class TextList
{
    /// <summary>Writes nothing where there are no lines.</summary>
    /// <param name="total">How many things there are, listed or not.</param>
    public static void Write(string heading, IReadOnlyList<string> lines, long total)
    {
        if (lines.Count > 0)
        {
            string[] rest = total > lines.Count ? [$"and {total - lines.Count:N0} more"] : [];
            Console.WriteLine($"\n{heading}:\n  {string.Join("\n  ", lines.Concat(rest).Select(TerminalText.Safe))}");
        }
    }

    /// <summary>The key of a row, as in <c>"Bolt" / "Acme" / "Main plant"</c>.</summary>
    public static string Names(IReadOnlyList<string?> names) => names.Any(name => name is not null)
        ? string.Join(" / ", names.OfType<string>().Select(name => $"\"{name}\""))
        : "the row with no names";
}
