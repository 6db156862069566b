using System.Net.Sockets;
using Xunit.Sdk;

namespace Hsu.Data.Tests;

/// <summary>The tools that the other tests rest on.</summary>
public sealed class FixtureTests
{
    [Theory]
    [InlineData("a\nb\nx\na\nc", true)]
    [InlineData("a\nb\nc", false)]
    [InlineData("a\nB\na\nc", false)]
    public void Updating_a_snapshot_only_ever_adds_lines(string actual, bool isRewritten)
    {
        const string Committed = "a\nb\na\nc\n";
        using var folder = new TempFolder();
        string file = folder.Write("snapshot.txt", Committed);

        Assert.Throws<FailException>(() => CommittedSnapshot.Verify(file, actual, mayAdd: true));

        Assert.Equal(isRewritten ? $"{actual}\n" : Committed, File.ReadAllText(file));
    }

    [Fact]
    public void A_socket_counts_only_while_something_listens_on_it()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("engine.sock");
        Assert.False(ServerHost.CanUse(path));

        using var engine = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        engine.Bind(new UnixDomainSocketEndPoint(path));
        Assert.False(ServerHost.CanUse(path));

        engine.Listen();
        Assert.True(ServerHost.CanUse(path));
    }
}
