using PublicApiGenerator;

namespace Hsu.Planning.Tests;

public sealed class PublicApiTests
{
    [Fact]
    public void The_public_api_is_the_committed_one() => CommittedSnapshot.Verify(
        "src/Hsu.Planning/public-api.txt",
        typeof(Planner).Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }));
}
