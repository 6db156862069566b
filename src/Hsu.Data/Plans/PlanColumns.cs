using Hsu.Planning;

namespace Hsu.Data.Plans;

/// <summary>A plan's figures under the names, and in the order, of <c>hsu.current_plans</c>.</summary>
public static class PlanColumns
{
    private static readonly PlanColumn[] Added =
        [.. PlanColumn.LaterFormats.SelectMany(format => format).Where(column => column.IsListed)];

    public static IReadOnlyList<string> Names { get; } = [.. PlanColumn.Format1.Concat(Added).Select(f => f.Name)];

    /// <summary>
    /// A row for a result of either kind. <c>code</c> and <c>message</c> keep their released place among the figures.
    /// </summary>
    public static IReadOnlyList<string> ResultNames { get; } =
        [.. PlanColumn.Format1.Select(f => f.Name), "code", "message", .. Added.Select(f => f.Name)];

    /// <summary>The values for <see cref="ResultNames"/>. A pair with a problem has null for every figure.</summary>
    public static object?[] ResultValues(PlanResult result)
    {
        return [.. Values(PlanColumn.Format1), result.Problem?.Code, result.Problem?.Message, .. Values(Added)];

        IEnumerable<object?> Values(PlanColumn[] figures) =>
            figures.Select(figure => result.Problem is null ? figure.ValueIn(result.Plan) : null);
    }
}
