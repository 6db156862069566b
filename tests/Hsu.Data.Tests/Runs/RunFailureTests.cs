using Hsu.Data.Runs;

namespace Hsu.Data.Tests.Runs;

public sealed class RunFailureTests : DatabaseTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_real_cause_outlasts_a_presumed_one_and_one_retry_follows(bool presumedFirst)
    {
        await Db.ExecuteAsync(
            "insert into hsu_internal.runs (trigger, requested_by, status) values ('sql', 'x', 'running')");

        foreach (bool presumed in (bool[])[presumedFirst, !presumedFirst])
        {
            var failure = new RunFailure(1, presumed ? "presumed" : "real", MayPass: true) { IsPresumed = presumed };
            await failure.RecordAsync(Db.Database, CancellationToken.None);
        }

        Assert.Equal(
            [("failed", "real"), ("queued", null)],
            await Db.QueryAsync<(string, string?)>("select status, error from hsu.runs order by run_id"));
    }
}
