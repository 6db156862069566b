using System.Security.Claims;
using System.Text.Encodings.Web;
using Hsu.Worker.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Hsu.Worker.Web;

/// <summary>Admits a request that carries <c>Hsu:ApiToken</c> as its bearer token.</summary>
internal sealed class BearerHandler(
    Settings settings, IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory loggers, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string Name = "Bearer";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(
        Request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries) is [var kind, var token]
        && kind.Equals(Name, StringComparison.OrdinalIgnoreCase)
        && ApiToken.Matches(settings, token)
            ? AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(new ClaimsIdentity(Name)), Name))
            : AuthenticateResult.NoResult());

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return Results.Problem(
            "The token is missing or wrong. Send the value of Hsu:ApiToken as \"Authorization: Bearer TOKEN\".",
            statusCode: StatusCodes.Status401Unauthorized).ExecuteAsync(Context);
    }
}
