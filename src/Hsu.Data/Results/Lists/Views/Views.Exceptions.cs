using Hsu.Planning;

namespace Hsu.Data.Results;

public static partial class Views
{
    public static ListView Exceptions { get; } = new()
    {
        Relation = "plan_exceptions",
        Table = "hsu_internal.exceptions",
        Columns = [.. ListView.PairColumns, "code", "message", "run_id", "since"],
        Extras = ["exists (select from hsu_internal.plans p where p.pair_id = line.pair_id) as is_stale"],
        Sorts = [.. ListSort.Names, new("since"), new("code")],
        Filters = [new("code", FilterKind.Choice)],
        Folded = ProblemCode.NoDemand,
    };
}
