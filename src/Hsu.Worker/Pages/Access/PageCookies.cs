using Hsu.Worker.Web;

namespace Hsu.Worker.Pages.Access;

/// <summary>The cookies for signing in and for forms. No script can read them, and no other site post them.</summary>
internal sealed class PageCookies : CookieBuilder
{
    public const string Scheme = "Pages";

    private const string SignInName = "hsu.sign-in";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    // Lax, since a link to a plan from a mail or a dashboard should not ask for the token again.
    private PageCookies(string name) => (Name, HttpOnly, SameSite, IsEssential) = (name, true, SameSiteMode.Lax, true);

    public static void Add(WebApplicationBuilder builder)
    {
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

            // The default address starts with the scheme, which is the wrong one behind a proxy that ends TLS.
            signIn.Events.OnRedirectToLogin = challenge =>
            {
                var request = challenge.Request;
                string back = HttpMethods.IsGet(request.Method) ? request.Path + request.QueryString : "/";
                challenge.Response.Redirect("/sign-in" + QueryString.Create("back", back));
                return Task.CompletedTask;
            };
        });
    }

    /// <summary>Secure wherever the browser uses HTTPS, whether to the worker or to a proxy in front of it.</summary>
    public override CookieOptions Build(HttpContext context, DateTimeOffset expiresFrom)
    {
        var options = base.Build(context, expiresFrom);
        options.Secure = context.Request.IsHttps
            || context.Request.Headers.Origin.ToString().StartsWith("https://", StringComparison.Ordinal);
        return options;
    }

    private static bool IsFromBrowser(HttpRequest request) =>
        !BearerHandler.HoldsToken(request)
        && (request.Cookies.ContainsKey(SignInName)
            || request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal));
}
