using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Hsu.Data;
using Hsu.Worker.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Hsu.Worker.Web;

/// <summary>The HTTP server, and the order in which a request meets its guards.</summary>
internal static class WebSetup
{
    /// <summary>Enough for any form. Only a page that takes an upload allows more.</summary>
    public const int MostBodyBytes = 64 * 1024;

    public static void Add(WebApplicationBuilder builder, Settings settings)
    {
        builder.WebHost.UseKestrel((context, kestrel) =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = MostBodyBytes;
            kestrel.Configure(context.Configuration.GetSection("Kestrel"));
            if (settings.ApiToken is null)
            {
                kestrel.ConfigureEndpointDefaults(RequireLoopback);
            }
        });

        builder.Services
            .AddRouting()
            .AddProblemDetails()
            .AddExceptionHandler<FaultResponses>()
            .AddOpenApi(options => ApiDocument.Configure(options, settings))
            .AddRateLimiter(options => RunRateLimit.Configure(options, settings))
            .Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            });

        builder.Services.AddAuthentication(BearerHandler.Name)
            .AddScheme<AuthenticationSchemeOptions, BearerHandler>(BearerHandler.Name, null);
        builder.Services.AddAuthorizationBuilder().SetFallbackPolicy(settings.ApiToken is null
            ? null
            : new AuthorizationPolicyBuilder(BearerHandler.Name).RequireAuthenticatedUser().Build());
    }

    /// <summary>What every request meets first, even one for a static file.</summary>
    public static void UseGuards(WebApplication app)
    {
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseMiddleware<SiteGuard>();
    }

    /// <summary>Routing, the check of the token, and the routes of the API.</summary>
    public static void Map(WebApplication app)
    {
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();

        // After the token is checked, so that a stranger cannot use up the operators' allowance.
        app.UseRateLimiter();

        RunRoutes.Map(app);
        ListRoutes.Map(app);
        app.MapOpenApi();
        app.MapPrometheusScrapingEndpoint();
    }

    /// <summary>Kestrel calls this for each address before it binds, wherever the address was configured.</summary>
    private static void RequireLoopback(ListenOptions listen)
    {
        if (listen.IPEndPoint is { } endpoint && !IPAddress.IsLoopback(endpoint.Address))
        {
            throw new UsageException(
                $"Hsu:ApiToken is not set, so the worker will not listen on {endpoint}, which is beyond loopback. " +
                $"Set a token, or use --urls http://127.0.0.1:{endpoint.Port}.");
        }
    }
}
