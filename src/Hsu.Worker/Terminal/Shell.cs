namespace Hsu.Worker.Terminal;

/// <summary>
/// What a command takes from the shell that started it. As a rule that is the process's own. A test gives each command
/// another, so that many can run side by side in one process.
/// </summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="OpenOutput">Opens standard output for bytes, such as a CSV file.</param>
/// <param name="Folder">Where relative paths start. Empty for the process's working folder.</param>
/// <param name="Variables">The settings in the environment, with colons in their keys. Null for the process's.</param>
internal sealed record Shell(
    Func<Stream> OpenInput, Func<Stream> OpenOutput, string Folder, IReadOnlyDictionary<string, string?>? Variables)
{
    private static readonly Shell OfProcess = new(Console.OpenStandardInput, Console.OpenStandardOutput, "", null);
    private static readonly AsyncLocal<Shell> Given = new();

    /// <summary>A value that is set holds for the caller and all that it awaits.</summary>
    public static Shell Current { get => Given.Value ?? OfProcess; set => Given.Value = value; }

    /// <summary>Whether a person is there to answer a question. A script is not, and must not wait for one.</summary>
    public bool IsInteractive => this == OfProcess && !Console.IsInputRedirected && !Console.IsOutputRedirected;

    /// <summary>Where a path that the user typed leads.</summary>
    public string PathOf(string typed) => typed.Length == 0 ? typed : Path.Combine(Folder, typed);
}
