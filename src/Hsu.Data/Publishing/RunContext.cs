using Hsu.Data.Changes;
using Hsu.Data.Connections;
using Hsu.Data.Runs;

namespace Hsu.Data.Publishing;

/// <summary>What each stage of a run works with: the inputs as of one instant, and the one transaction.</summary>
public sealed class RunContext(RunTurn turn, Workload workload)
{
    public Run Run => workload.Run;

    public DateOnly AsOf => workload.Present.AsOf;

    public PairFilter Scope => Run.Scope();

    /// <summary>Whether the run is only tried, and will be rolled back.</summary>
    public bool IsDry => Run.IsDry;

    /// <summary>Sees what earlier stages wrote. It also sees inputs that were committed after the snapshot.</summary>
    internal BulkConnection Writing => turn.Transaction;

    internal Workload Workload => workload;
}
