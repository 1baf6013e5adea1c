using System.Runtime.ExceptionServices;

namespace RobustGeom.Support;

/// <summary>Spreads a loop over the cores in batches whose bounds do not depend on how many cores there are.</summary>
internal static class Work
{
    private const int FewItems = 4096;

    /// <summary>Calls the body with each batch's start and end. A single batch runs on the calling thread.</summary>
    public static void InBatches(int count, int batchSize, Action<int, int> body, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count <= batchSize) body(0, count);
        else new Loop(count, batchSize, body, cancellation).Run();
    }

    /// <summary>As <see cref="InBatches"/>, and returns what each batch made, in order.</summary>
    public static T[] Gather<T>(int count, int batchSize, Func<int, int, T> body, CancellationToken cancellation)
        where T : class
    {
        var results = new T[((Math.Max(count, 1) - 1) / batchSize) + 1];
        InBatches(count, batchSize, (start, end) => results[start / batchSize] = body(start, end), cancellation);
        return results;
    }

    /// <summary>Runs jobs side by side if they are about enough items to be worth a thread, and otherwise in order.</summary>
    public static void Together(int items, CancellationToken cancellation, params Action[] jobs) =>
        InBatches(jobs.Length, items < FewItems ? jobs.Length : 1, (start, end) =>
        {
            for (int job = start; job < end; job++) jobs[job]();
        }, cancellation);

    /// <summary>
    /// Each thread takes the next free batch. The caller takes part and waits only for batches that have begun, so loops can nest.
    /// <see cref="Parallel"/> would do, but its first use in a process costs as much as a Boolean of 20,000 triangles.
    /// </summary>
    private sealed class Loop(int count, int batchSize, Action<int, int> body, CancellationToken cancellation) : IThreadPoolWorkItem
    {
        private readonly int batches = ((count - 1) / batchSize) + 1;
        private int taken, finished;
        private Exception? failure;

        public void Run()
        {
            for (int helper = 1; helper < Math.Min(batches, Environment.ProcessorCount); helper++) ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            Execute();
            lock (this)
            {
                while (Volatile.Read(ref finished) < batches) Monitor.Wait(this);
            }

            cancellation.ThrowIfCancellationRequested();
            if (failure is not null) ExceptionDispatchInfo.Throw(failure);
        }

        public void Execute()
        {
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < batches;)
            {
                try
                {
                    int start = batch * batchSize;
                    if (Volatile.Read(ref failure) is null && !cancellation.IsCancellationRequested) body(start, start + Math.Min(count - start, batchSize));
                }
                catch (Exception thrown)
                {
                    Interlocked.CompareExchange(ref failure, thrown, null);
                }

                if (Interlocked.Increment(ref finished) < batches) continue;
                lock (this) Monitor.Pulse(this);
            }
        }
    }
}
