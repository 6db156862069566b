using System.Text.Json;
using Xunit;

namespace Hsu.Testing;

/// <summary>How a process ended, and all that it wrote.</summary>
public sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>Asserts the exit code, and shows what the process said where it is another.</summary>
    public Outcome Exits(int code)
    {
        Assert.True(ExitCode == code, $"Exit code {ExitCode}, not {code}.\n{Errors}\n{Output}");
        return this;
    }

    /// <summary>The rows that a successful command printed with <c>--format json</c>.</summary>
    public JsonElement[] Json() => JsonSerializer.Deserialize<JsonElement[]>(Exits(0).Output)!;
}
