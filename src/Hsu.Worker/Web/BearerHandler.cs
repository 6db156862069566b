using System.Security.Claims;
using System.Text.Encodings.Web;
using Hsu.Worker.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Hsu.Worker.Web;

/// <summary>Admits a request that carries <c>Hsu:ApiToken</c> as its bearer token.</summary>
internal sealed class BearerHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory loggers, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string Name = "Bearer";

    /// <summary>Whether the request carries the right token.</summary>
    public static bool HoldsToken(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries) is [var kind, var token]
        && kind.Equals(Name, StringComparison.OrdinalIgnoreCase)
        && ApiToken.Matches(request.HttpContext.RequestServices.GetRequiredService<Settings>(), token);

    /// <summary>Whoever knows the token. Antiforgery tokens need the name.</summary>
    public static ClaimsPrincipal Holder(string scheme) =>
        new(new ClaimsIdentity([new Claim(ClaimTypes.Name, "token holder")], scheme));

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(HoldsToken(Request)
        ? AuthenticateResult.Success(new AuthenticationTicket(Holder(Name), Name))
        : AuthenticateResult.NoResult());

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return Results.Problem(
            "The token is missing or wrong. Send the value of Hsu:ApiToken as \"Authorization: Bearer TOKEN\".",
            statusCode: StatusCodes.Status401Unauthorized).ExecuteAsync(Context);
    }
}
