using System.Collections.Immutable;
using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Lists;
using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Pages.Tables;

/// <summary>The query string of a table's page. Each link is this with something changed.</summary>
/// <param name="Q">The words to search for.</param>
/// <param name="Filters">The text of the view's own filters.</param>
/// <param name="Sort">A field, with a minus sign in front for a falling order.</param>
internal sealed record TableQuery(
    ResultList List,
    string? Q,
    string? Vendor,
    bool Stale,
    ImmutableDictionary<ListOption, string> Filters,
    string? Sort,
    RowKey? From,
    bool Back)
{
    /// <summary>A sort or a place that makes no sense gives the first page in the first order.</summary>
    public static TableQuery Read(ResultList list, IQueryCollection query)
    {
        bool sorts = list.View.Sorts.Any(sort => sort.Name == Text("sort")?.TrimStart('-'));
        return new(
            list,
            Text("q"),
            list.View.NameColumns.Contains("vendor") ? Text("vendor") : null,
            list.View.IsOfPairs && IsSet("stale"),
            list.Options.Where(filter => Text(filter.Name) is not null)
                .ToImmutableDictionary(filter => filter, filter => Text(filter.Name)!),
            sorts ? Text("sort") : list.FirstSort,
            Text("from") is { } key ? RowKey.Parse(list.View, key) : null,
            IsSet("back"));

        string? Text(string name) => query[name] is [{ Length: > 0 } text, ..] ? Storable(text) : null;

        bool IsSet(string name) => bool.TryParse(Text(name), out bool value) && value;
    }

    /// <summary>PostgreSQL refuses a NUL in text, where the answer should be that nothing matches.</summary>
    public static string Storable(string text) => text.Replace('\0', '\uFFFD');

    /// <exception cref="UsageException">A filter cannot take its text.</exception>
    public PairSearch Search() =>
        List.Search(new PairFilter(Vendor: Vendor), Filters.GetValueOrDefault) with { Words = Q, StaleOnly = Stale };

    public PageRequest PageRequest() => new(Sort?.TrimStart('-'), Sort is ['-', ..], From, Back);

    /// <summary>The same search and order, on another page.</summary>
    public TableQuery At(RowKey? from, bool back = false) => this with { From = from, Back = back };

    /// <summary>The first page with another value for one filter, or with none.</summary>
    public TableQuery With(ListOption filter, string? text) =>
        At(null) with { Filters = text is null ? Filters.Remove(filter) : Filters.SetItem(filter, text) };

    public string Link(string path) => QueryHelpers.AddQueryString(
        path,
        (KeyValuePair<string, string?>[])
        [
            new("q", Q), new("vendor", Vendor), new("stale", Stale ? "true" : null),
            .. List.Options.Select(filter => KeyValuePair.Create(filter.Name, Filters.GetValueOrDefault(filter))),
            new("sort", Sort), new("from", From?.ToString()), new("back", Back ? "true" : null),
        ]);
}
