namespace Hsu.Data.Files;

/// <summary>What the reader left out or assumed. Each topic is told once, however often the file is read.</summary>
internal sealed class Notices
{
    private readonly OrderedDictionary<string, string> byTopic = [];

    public IReadOnlyList<string> All => byTopic.Values;

    public void Add(string text, string? topic = null) => byTopic.TryAdd(topic ?? text, text);
}
