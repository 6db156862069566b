namespace Hsu.Testing;

/// <summary>A scratch folder that the account of a private server can pass through.</summary>
public sealed class TempFolder : IDisposable
{
    public TempFolder() =>
        File.SetUnixFileMode(Directory.CreateDirectory(Path).FullName, (UnixFileMode)Convert.ToInt32("755", 8));

    public string Path { get; } = $"/tmp/hsu-test-{Guid.NewGuid():N}"[..26];

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Writes a file in the folder, and returns its full path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
