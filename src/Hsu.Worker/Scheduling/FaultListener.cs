using Hsu.Data.Connections;
using Hsu.Worker.Monitoring;
using Quartz;

namespace Hsu.Worker.Scheduling;

/// <summary>Logs Quartz's own faults, a line each.</summary>
internal sealed class FaultListener(ILogger<FaultListener> log) : ISchedulerListener
{
    public ValueTask SchedulerError(
        IScheduler scheduler, SchedulerErrorContext errorContext, CancellationToken cancellationToken = default)
    {
        log.ScheduleFault(Fault.Describe(errorContext.Exception));
        return ValueTask.CompletedTask;
    }
}
