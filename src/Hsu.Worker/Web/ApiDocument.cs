using Hsu.Data.Results;
using Hsu.Worker.Configuration;
using Hsu.Worker.Lists;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Hsu.Worker.Web;

/// <summary>What the OpenAPI document says beyond what ASP.NET Core can see in the routes.</summary>
internal static class ApiDocument
{
    public static void Configure(OpenApiOptions options, Settings settings)
    {
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "Hsu", Version = "v1" };
            document.AddComponent(
                BearerHandler.Name, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            return Task.CompletedTask;
        });
        options.AddOperationTransformer((operation, context, _) =>
        {
            if (settings.ApiToken is not null
                && !context.Description.ActionDescriptor.EndpointMetadata.OfType<IAllowAnonymous>().Any())
            {
                operation.Security =
                    [new() { [new OpenApiSecuritySchemeReference(BearerHandler.Name, context.Document)] = [] }];
            }

            return Task.CompletedTask;
        });
    }

    /// <summary>
    /// Takes the types and meanings of a page's rows from the view itself, so that they cannot drift.
    /// </summary>
    public static async Task DescribePageAsync(
        OpenApiOperation operation, ResultList list, Listing listing, CancellationToken cancel)
    {
        var view = list.View;
        operation.Parameters =
        [
            .. view.NameColumns.Select(name => Parameter(name, "text", $"Only this {name}, exactly.")),
            .. list.Options.Select(option => Parameter(
                option.Name,
                option.Kind == FilterKind.Run ? "bigint" : option.Filter.TakesDate ? "date" : "text",
                option.Description)),
            Parameter("limit", "integer", "The rows in a page, from 1 to 1000. Default: 100."),
            Parameter(
                "after",
                view.Key is [var only] ? only.SqlType : "text",
                $"Start after this {string.Join(',', view.Key.Select(column => column.Name))}" +
                    (view.Key is [_] ? "." : ", or after all rows that begin with a part of it.")),
        ];
        var row = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = (await listing.DescribeAsync(view.Relation, cancel)).ToDictionary(
                column => column.Name,
                IOpenApiSchema (column) => Column(column.Type, column.Meaning, view.Nullable.Contains(column.Name))),
        };
        operation.Responses!["200"].Content!["application/json"].Schema = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["items"] = new OpenApiSchema { Type = JsonSchemaType.Array, Items = row },
                ["next"] = Column("text", "The path of the next page. Null on the last.", nullable: true),
            },
        };
    }

    private static OpenApiParameter Parameter(string name, string sqlType, string meaning) =>
        new() { Name = name, In = ParameterLocation.Query, Description = meaning, Schema = Column(sqlType, null) };

    private static OpenApiSchema Column(string sqlType, string? meaning, bool nullable = false)
    {
        var (type, format) = sqlType switch
        {
            "bigint" => (JsonSchemaType.Integer, "int64"),
            "integer" => (JsonSchemaType.Integer, "int32"),
            "double precision" => (JsonSchemaType.Number, "double"),
            "boolean" => (JsonSchemaType.Boolean, null),
            "timestamp with time zone" => (JsonSchemaType.String, "date-time"),
            "date" => (JsonSchemaType.String, "date"),
            _ => (JsonSchemaType.String, null),
        };
        return new OpenApiSchema
        {
            Type = nullable ? type | JsonSchemaType.Null : type,
            Format = format,
            Description = meaning,
        };
    }
}
