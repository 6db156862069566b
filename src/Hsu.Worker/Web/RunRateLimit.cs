using System.Threading.RateLimiting;
using Hsu.Worker.Configuration;
using Microsoft.AspNetCore.RateLimiting;

namespace Hsu.Worker.Web;

/// <summary>The limit on asking for runs. All callers of a worker share it, as they share the one queue.</summary>
internal static class RunRateLimit
{
    public const string Policy = "runs";

    private const int WindowSeconds = 60;

    public static void Configure(RateLimiterOptions options, Settings settings)
    {
        var window = new FixedWindowRateLimiterOptions
        {
            PermitLimit = settings.RunRequestsPerMinute,
            Window = TimeSpan.FromSeconds(WindowSeconds),
        };
        options.AddPolicy(Policy, context => HttpMethods.IsPost(context.Request.Method)
            ? RateLimitPartition.GetFixedWindowLimiter("post", _ => window)
            : RateLimitPartition.GetNoLimiter("read"));
        options.OnRejected = async (rejection, _) =>
        {
            rejection.HttpContext.Response.Headers.RetryAfter = $"{WindowSeconds}";
            await Results.Problem(
                $"More than {settings.RunRequestsPerMinute} runs were asked for in a minute. Wait, or raise " +
                "Hsu:RunRequestsPerMinute.",
                statusCode: StatusCodes.Status429TooManyRequests).ExecuteAsync(rejection.HttpContext);
        };
    }
}
