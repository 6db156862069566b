using Hsu.Data.Access;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace Hsu.Worker.Pages.Access;

/// <summary>The cookies for signing in and for forms. No script can read them, and no other site post them.</summary>
internal sealed class PageCookies : CookieBuilder
{
    public const string Scheme = "Pages";

    private const string SignInName = "hsu.sign-in", IdItem = "id";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    // Lax, since a link to a plan from a mail or a dashboard should not ask for the token again.
    private PageCookies(string name) => (Name, HttpOnly, SameSite, IsEssential) = (name, true, SameSiteMode.Lax, true);

    public static void Add(WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<EndedSignIns>();
        builder.Services.AddAntiforgery(forms => forms.Cookie = new PageCookies("hsu.forms"));
        builder.Services.AddAuthentication().AddCookie(Scheme, signIn =>
        {
            signIn.Cookie = new PageCookies(SignInName);
            signIn.ExpireTimeSpan = Lifetime;

            // Only a browser can fill in the sign-in form. Any other caller sends the token, as it does to the API.
            signIn.ForwardDefaultSelector = context => IsFromBrowser(context.Request) ? null : BearerHandler.Name;
            signIn.ForwardSignIn = signIn.ForwardSignOut = Scheme;

            // A renewal would come with a request that has no Origin header, and so could lose the Secure flag.
            signIn.SlidingExpiration = false;
            signIn.Events.OnRedirectToLogin = SendToSignIn;
            signIn.Events.OnValidatePrincipal = RejectIfEndedAsync;
        });
    }

    public static Task SignInAsync(HttpContext context) => context.SignInAsync(
        Scheme,
        BearerHandler.Holder(Scheme),
        new() { IsPersistent = true, Items = { [IdItem] = $"{Guid.NewGuid()}" } });

    /// <summary>Ends the sign-in on every worker, so that a copy of its cookie opens nothing.</summary>
    public static async Task SignOutAsync(HttpContext context, EndedSignIns ended)
    {
        if ((await context.AuthenticateAsync(Scheme)).Properties is { ExpiresUtc: { } expiry } signIn)
        {
            await ended.AddAsync(IdOf(signIn), expiry, CancellationToken.None);
        }

        await context.SignOutAsync(Scheme);
    }

    /// <summary>Secure wherever the browser uses HTTPS, whether to the worker or to a proxy in front of it.</summary>
    public override CookieOptions Build(HttpContext context, DateTimeOffset expiresFrom)
    {
        var options = base.Build(context, expiresFrom);
        options.Secure = context.Request.IsHttps
            || context.Request.Headers.Origin.ToString().StartsWith("https://", StringComparison.Ordinal);
        return options;
    }

    /// <summary>A cookie from before sign-ins had ids is known by the time of its issue.</summary>
    private static string IdOf(AuthenticationProperties signIn) => signIn.GetString(IdItem) ?? $"{signIn.IssuedUtc:O}";

    private static async Task RejectIfEndedAsync(CookieValidatePrincipalContext cookie)
    {
        var ended = cookie.HttpContext.RequestServices.GetRequiredService<EndedSignIns>();
        if (await ended.ContainsAsync(IdOf(cookie.Properties), cookie.HttpContext.RequestAborted))
        {
            cookie.RejectPrincipal();
        }
    }

    /// <summary>
    /// The framework's own address starts with the scheme, which is the wrong one behind a proxy that ends TLS. A post
    /// is lost, so the sign-in page says that, and then leads back to the page that held the form.
    /// </summary>
    private static Task SendToSignIn(RedirectContext<CookieAuthenticationOptions> challenge)
    {
        var request = challenge.Request;
        var query = HttpMethods.IsGet(request.Method)
            ? QueryString.Create("back", request.Path + request.QueryString)
            : QueryString
                .Create(
                    "back",
                    request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } form ? form.PathAndQuery : "/")
                .Add("unsaved", "true");
        challenge.Response.Redirect($"/sign-in{query}");
        return Task.CompletedTask;
    }

    private static bool IsFromBrowser(HttpRequest request) =>
        !BearerHandler.HoldsToken(request)
        && (request.Cookies.ContainsKey(SignInName)
            || request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal));
}
