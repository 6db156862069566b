using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Hsu.Worker.Tests.Pages;

/// <summary>A real browser that can reach only loopback: the one on PATH, or else Playwright's own.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser"];

    private readonly IPlaywright playwright;
    private readonly IBrowser browser;

    private Chromium(IPlaywright playwright, IBrowser browser) =>
        (this.playwright, this.browser) = (playwright, browser);

    /// <summary>Script errors, breaches of the content security policy, failed loads and dialogs.</summary>
    public ConcurrentQueue<string> Complaints { get; } = [];

    public static async Task<Chromium> LaunchAsync()
    {
        Assertions.SetDefaultExpectTimeout((float)Wait.Deadline.TotalMilliseconds);
        var playwright = await Playwright.CreateAsync();
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return new Chromium(playwright, await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists),
            Args =
            [
                "--disable-background-networking", "--disable-component-update", "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            ],
        }));
    }

    public async Task<IPage> OpenAsync(string url, int width = 1280)
    {
        var page = await browser.NewPageAsync(
            new() { BaseURL = url, ViewportSize = new() { Width = width, Height = 800 } });
        page.SetDefaultTimeout((float)Wait.Deadline.TotalMilliseconds);
        page.PageError += (_, error) => Complaints.Enqueue(error);
        page.Dialog += async (_, dialog) =>
        {
            Complaints.Enqueue($"A script opened a dialog: {dialog.Message}");
            await dialog.DismissAsync();
        };
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                Complaints.Enqueue(message.Text);
            }
        };
        await page.GotoAsync(url);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
