using System.Net;
using System.Net.Sockets;

namespace Hsu.Testing;

public static class Loopback
{
    // Below the range that the system hands out by itself, so that a port stays free while its server restarts.
    private const int First = 15_000;
    private const int Count = 15_000;

    private static int next = Random.Shared.Next(Count);

    /// <summary>A port that nothing listens on, and that this process has not been given before.</summary>
    public static int FreePort()
    {
        while (true)
        {
            int port = First + (Interlocked.Increment(ref next) % Count);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Try the next.
            }
        }
    }
}
