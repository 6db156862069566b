using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Worker.Pages.Access;

namespace Hsu.Worker.Pages.Upload;

/// <summary>
/// The uploads that this worker holds. Each is a <see cref="TemporaryFile"/>, which ends with the process at the
/// latest. One that lies unused for too long is dropped, and so is the longest unused when a new one needs its place.
/// </summary>
internal sealed class HeldUploads(TimeProvider clock) : IDisposable
{
    public const int MostMegabytes = 100, MostHeld = 8, IdleMinutes = 30;

    public const long MostBytes = MostMegabytes * 1024L * 1024;

    private const int LongestName = 120;

    private readonly Dictionary<Guid, Place> places = [];

    /// <exception cref="BadHttpRequestException">The file is too large or cut short, or no place is free.</exception>
    public async Task<Guid> AddAsync(UploadedFile file, InputTable layout, CancellationToken cancel)
    {
        var (id, name) = (Guid.NewGuid(), file.Name[..Math.Min(file.Name.Length, LongestName)].ReplaceLineEndings(" "));
        var place = Open(id, new HeldUpload(name, new Choices(layout)));
        try
        {
            place.Upload.Content =
                await TemporaryFile.FillAsync(copy => file.CopyToAsync(copy, MostMegabytes, cancel));
            return id;
        }
        finally
        {
            Leave(place);
        }
    }

    /// <summary>Gives the upload to one caller at a time. Null where this worker does not hold it.</summary>
    public async Task<T?> UseAsync<T>(Guid id, Func<HeldUpload, Task<T>> use, CancellationToken cancel)
        where T : class
    {
        if (Enter(id) is not { } place)
        {
            return null;
        }

        try
        {
            await place.Turn.WaitAsync(cancel);
            try
            {
                return place.Upload is { Content: null, Stored: null } ? null : await use(place.Upload);
            }
            finally
            {
                place.Turn.Release();
            }
        }
        finally
        {
            Leave(place);
        }
    }

    public Task DiscardAsync(Guid id, CancellationToken cancel) => UseAsync(
        id,
        upload =>
        {
            upload.Close();
            return Task.FromResult(upload);
        },
        cancel);

    public void Dispose()
    {
        lock (places)
        {
            places.Keys.ToList().ForEach(DropIfIdle);
        }
    }

    private Place Open(Guid id, HeldUpload upload)
    {
        lock (places)
        {
            if (places.Count >= MostHeld)
            {
                var idle = places.Where(each => each.Value.Users == 0)
                    .OrderBy(each => (each.Value.Upload.Content is not null, each.Value.LastUsed)).ToList();
                DropIfIdle(idle.Count > 0 ? idle[0].Key : throw new BadHttpRequestException(
                    $"The worker is busy with {MostHeld} other files. Send yours again in a moment.",
                    StatusCodes.Status429TooManyRequests));
            }

            var never = Timeout.InfiniteTimeSpan;
            return places[id] = new Place(upload, clock.CreateTimer(_ => DropIfIdle(id), null, never, never));
        }
    }

    private Place? Enter(Guid id)
    {
        lock (places)
        {
            var place = places.GetValueOrDefault(id);
            place?.Users += 1;
            return place;
        }
    }

    private void Leave(Place place)
    {
        lock (places)
        {
            (place.Users, place.LastUsed) = (place.Users - 1, clock.GetTimestamp());
            place.Expiry.Change(TimeSpan.FromMinutes(IdleMinutes), Timeout.InfiniteTimeSpan);
        }
    }

    private void DropIfIdle(Guid id)
    {
        lock (places)
        {
            if (places.GetValueOrDefault(id) is { Users: 0 } place && places.Remove(id))
            {
                place.Upload.Close();
                place.Expiry.Dispose();
                place.Turn.Dispose();
            }
        }
    }

    private sealed record Place(HeldUpload Upload, ITimer Expiry)
    {
        public SemaphoreSlim Turn { get; } = new(1);

        /// <summary>The requests that use it or wait for their turn, starting with the one that brings it.</summary>
        public int Users { get; set; } = 1;

        public long LastUsed { get; set; }
    }
}
