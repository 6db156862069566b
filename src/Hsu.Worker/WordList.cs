namespace Hsu.Worker;

/// <summary>Several words as a sentence lists them: "A", "A and B", "A, B and C".</summary>
internal static class WordList
{
    public static string And<T>(IEnumerable<T> words) => Join([.. words], "and");

    public static string Or<T>(IEnumerable<T> words) => Join([.. words], "or");

    private static string Join(object?[] words, string conjunction) =>
        words is [_, .., var last] ? $"{string.Join(", ", words[..^1])} {conjunction} {last}" : string.Concat(words);
}
