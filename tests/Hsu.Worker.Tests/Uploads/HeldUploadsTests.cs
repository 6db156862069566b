using System.IO.Pipelines;
using Hsu.Data.Inputs;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Upload;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Time.Testing;

namespace Hsu.Worker.Tests.Uploads;

public sealed class HeldUploadsTests : IDisposable
{
    private static readonly TimeSpan Idle = TimeSpan.FromMinutes(HeldUploads.IdleMinutes);
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(1);

    private readonly FakeTimeProvider clock = new();
    private readonly HeldUploads uploads;

    public HeldUploadsTests() => uploads = new HeldUploads(clock);

    [Fact]
    public async Task A_file_is_closed_once_it_has_lain_unused_for_its_time_and_never_while_in_use()
    {
        var id = await AddAsync();
        clock.Advance(Idle - Moment);
        var file = await uploads.UseAsync(
            id,
            upload =>
            {
                clock.Advance(2 * Idle);
                return Task.FromResult(upload.Content!);
            },
            default);

        clock.Advance(Idle - Moment);
        Assert.True(file!.CanRead);
        clock.Advance(Moment);
        Assert.False(file.CanRead);
        Assert.Null(await FileAsync(id));
    }

    [Fact]
    public async Task A_new_file_takes_the_place_of_a_discarded_one_or_else_of_the_longest_unused()
    {
        List<Guid> ids = [];
        while (ids.Count < HeldUploads.MostHeld)
        {
            ids.Add(await AddAsync());
            clock.Advance(Moment);
        }

        var (first, last) = (await FileAsync(ids[0]), await FileAsync(ids[^1]));
        await uploads.DiscardAsync(ids[^1], default);
        Assert.False(last!.CanRead);
        await AddAsync();
        await AddAsync();

        Assert.True(first!.CanRead);
        Assert.Null(await FileAsync(ids[1]));
        Assert.NotNull(await FileAsync(ids[2]));
    }

    [Fact]
    public async Task Files_that_are_still_arriving_count_and_one_that_is_cut_frees_its_place()
    {
        Pipe[] pipes = [.. Enumerable.Range(0, HeldUploads.MostHeld).Select(_ => new Pipe())];
        var arriving = Array.ConvertAll(pipes, pipe => AddAsync(pipe.Reader.AsStream()));

        Assert.Equal(429, (await Assert.ThrowsAsync<BadHttpRequestException>(() => AddAsync())).StatusCode);
        await Task.WhenAll(pipes.Select(pipe => pipe.Writer.CompleteAsync(new IOException()).AsTask()));
        var cut = await Assert.ThrowsAsync<BadHttpRequestException>(() => Task.WhenAll(arriving));

        Assert.Contains("incomplete", cut.Message);
        Assert.NotNull(await FileAsync(await AddAsync()));
    }

    [Fact]
    public async Task The_limit_holds_to_the_byte()
    {
        await CopyAsync(1 << 20);
        var refusal = await Assert.ThrowsAsync<BadHttpRequestException>(() => CopyAsync((1 << 20) + 1));

        Assert.Equal(413, refusal.StatusCode);
        Assert.StartsWith("The file is larger than 1 MB", refusal.Message);

        static Task CopyAsync(int bytes) =>
            new UploadedFile("a.csv", new MemoryStream(new byte[bytes])).CopyToAsync(Stream.Null, 1, default);
    }

    public void Dispose() => uploads.Dispose();

    private Task<Guid> AddAsync(Stream? content = null) =>
        uploads.AddAsync(new UploadedFile("a.csv", content ?? new MemoryStream([1])), InputTables.Pairs, default);

    private Task<Stream?> FileAsync(Guid id) =>
        uploads.UseAsync(id, upload => Task.FromResult(upload.Content!), default);
}
