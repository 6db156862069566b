using System.Net;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Web;

/// <summary>Keeps a page from another site from using the operator's browser against the worker.</summary>
internal sealed class SiteGuard(RequestDelegate next, Settings settings)
{
    public Task InvokeAsync(HttpContext context)
    {
        context.Response.Headers.XContentTypeOptions = "nosniff";
        return Objection(context.Request) is { } objection
            ? Results.Problem(objection, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context)
            : next(context);
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>The scheme is left out of the comparison, since a proxy in front may have ended TLS.</summary>
    private static bool IsOwn(string origin, HostString host) =>
        origin.Split("://") is [_, var authority] && authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase);

    private string? Objection(HttpRequest request)
    {
        // Another site can point its own name at 127.0.0.1, and the browser then lets it read the answers.
        if (settings.ApiToken is null && !IsLoopback(request.Host.Host))
        {
            return $"The Host header is \"{request.Host}\", and a worker with no Hsu:ApiToken answers only to " +
                "localhost. Use that name, or set a token.";
        }

        var headers = request.Headers;
        if (headers.Origin.Count > 0 && !IsOwn(headers.Origin.ToString(), request.Host))
        {
            return $"The Origin header is \"{headers.Origin}\", and the worker takes no requests from other sites. " +
                "If a proxy stands in front of it, have the proxy pass the Host header on.";
        }

        // Following a link from elsewhere is harmless. Loading an answer as a script or an image is not.
        bool followsLink = HttpMethods.IsGet(request.Method) && headers["Sec-Fetch-Dest"] == "document";
        return headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site" && !followsLink
            ? "The request comes from a page on another site, and the worker takes none of those. Open it directly."
            : null;
    }
}
