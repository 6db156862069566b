using System.Net;
using System.Text.Json;

namespace Hsu.Worker.Tests;

internal static class Responses
{
    public static async Task<JsonElement> JsonAsync(this HttpResponseMessage response) =>
        JsonElement.Parse(await response.Content.ReadAsStringAsync());

    /// <summary>Asserts that the answer is problem details with this status, and that it holds these words.</summary>
    public static async Task IsProblemAsync(
        this Task<HttpResponseMessage> request, HttpStatusCode status, string words = "")
    {
        using var response = await request;
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(
            words, (await response.JsonAsync()).TryGetProperty("detail", out var detail) ? detail.GetString() : "");
    }
}
