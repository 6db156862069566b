using System.Net;

namespace Hsu.Worker.Tests.Pages;

/// <summary>A test in which one visitor fills in the forms of a worker whose edits are on.</summary>
public abstract class FormTest : DatabaseTest, IDisposable
{
    private readonly Visitor visitor = new();
    private string url = "";

    public void Dispose()
    {
        visitor.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected async Task<Site> ServeAsync()
    {
        var site = await Site.StartAsync(Db, "--Hsu:AllowEdits=true");
        url = site.Url;
        return site;
    }

    protected Task<string> ReadAsync(string path) => visitor.ReadAsync(url + path);

    protected async Task<string> TextAsync(string path) => Form.TextOf(await ReadAsync(path));

    /// <summary>Sends the fields of a page with these typed in, and returns the markup of the answer.</summary>
    protected async Task<string> PostAsync(
        string path, string page, HttpStatusCode status, params (string, string)[] typed)
    {
        using var response = await visitor.PostAsync(url + path, page, Form.Of(page, typed));
        string html = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"{response.StatusCode}: {Form.TextOf(html)}");
        return html;
    }
}
