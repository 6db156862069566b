namespace Hsu.Testing;

/// <summary>A real <c>hsu</c> that serves HTTP on a loopback port of its own.</summary>
public sealed class RunningWorker : IAsyncDisposable
{
    /// <summary>Starts the command, with <c>--urls</c> added, and does not wait for it.</summary>
    public RunningWorker(HsuCli hsu, params string[] arguments)
    {
        Process = hsu.Start([.. arguments, "--urls", Url]);
        Http = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false })
        {
            BaseAddress = new Uri(Url),
        };
    }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; } = $"http://127.0.0.1:{Loopback.FreePort()}";

    public ChildProcess Process { get; }

    /// <summary>Keeps cookies, and follows no redirect.</summary>
    public HttpClient Http { get; }

    public async Task ReadyAsync()
    {
        await Process.SaysAsync("Listening on");
        await Wait.UntilAsync(async () => (await Http.GetAsync("/health/ready")).IsSuccessStatusCode);
    }

    public ValueTask DisposeAsync()
    {
        Http.Dispose();
        return Process.DisposeAsync();
    }
}
