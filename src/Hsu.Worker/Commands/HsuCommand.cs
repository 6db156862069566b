using System.CommandLine;

namespace Hsu.Worker.Commands;

/// <summary>A command that does work. It ends with exit code 0, or throws: <see cref="Cli"/> picks the code.</summary>
internal sealed class HsuCommand(string name, string description, Func<Invocation, CancellationToken, Task> run)
    : Command(name, description)
{
    public Task RunAsync(Invocation call, CancellationToken cancel) => run(call, cancel);
}
