using System.Globalization;
using Hsu.Data;
using Hsu.Data.Files.Writing;
using Hsu.Data.Results;
using Hsu.Worker.Lists;
using Microsoft.AspNetCore.Http.Extensions;

namespace Hsu.Worker.Web;

/// <summary>The views, paged by key: a late page is as quick as the first, and a run shifts no rows.</summary>
internal static class ListRoutes
{
    private const int UsualLimit = 100;
    private const int MostLimit = 1000;

    public static void Map(WebApplication app)
    {
        foreach (var list in ResultLists.All)
        {
            app.MapGet(
                    $"/api/{list.Name}",
                    (Listing listing, HttpRequest request, CancellationToken cancel) =>
                        PageAsync(list, listing, request, cancel))
                .WithTags("Plans")
                .WithSummary($"Rows of hsu.{list.View.Relation}, in the order of " +
                    $"{string.Join(" and ", list.View.Key.Select(column => column.Name))}. " +
                    "Follow \"next\" until it is null.")
                .ProducesProblem(StatusCodes.Status400BadRequest)
                .AddOpenApiOperationTransformer((operation, context, cancel) => ApiDocument.DescribePageAsync(
                    operation, list, context.ApplicationServices.GetRequiredService<Listing>(), cancel));
        }
    }

    private static async Task<Page> PageAsync(
        ResultList list, Listing listing, HttpRequest request, CancellationToken cancel)
    {
        var (query, view) = (request.Query, list.View);
        QueryRules.AllowOnly(
            query, [.. view.NameColumns, .. list.Options.Select(option => option.Name), "limit", "after"]);
        var search = list.Search(new(query["product"], query["vendor"], query["buyer"]), option => query[option.Name]);
        int limit = Limit(query["limit"]);
        var after = (string?)query["after"] is { } key ? After(view, key) : null;

        var items = await JsonExport.Objects(listing.Page(view, search, after, limit + 1)).ToListAsync(cancel);
        if (items.Count <= limit)
        {
            return new Page(items, null);
        }

        var next = new QueryBuilder(query.Where(part => !part.Key.Equals("after", StringComparison.OrdinalIgnoreCase)))
        {
            { "after", $"{RowKey.Of(view, items[limit - 1])}" },
        };
        return new Page(items[..limit], $"{request.Path}{next}");
    }

    private static RowKey After(ListView view, string text) => RowKey.Parse(view, text) ?? throw new UsageException(
        $"after is \"{text}\", and it must be {string.Join(", then perhaps a comma and ", view.Key.Select(Form))}.");

    private static string Form(KeyColumn column) => column switch
    {
        { Name: "run_id" } => "a run's number",
        { SqlType: "bigint" } => "a whole number",
        { SqlType: "date" } => TypedDate.Form,
        _ => $"a row's {column.Name}",
    };

    private static int Limit(string? text)
    {
        int limit = UsualLimit;
        if (text is not null && !int.TryParse(text, CultureInfo.InvariantCulture, out limit))
        {
            throw new UsageException($"limit is \"{text}\", and it must be a whole number.");
        }

        return limit is >= 1 and <= MostLimit ? limit : throw new UsageException(
            $"limit is {limit}, and it must be from 1 to {MostLimit}. Follow \"next\" for more.");
    }

    private sealed record Page(List<Dictionary<string, object?>> Items, string? Next);
}
