#include "model/common/background.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace easeline
{

QThreadPool& workPool()
{
    struct Pool : QThreadPool {
        Pool()
        {
            // Enough that a scan, a save and two fits never wait for each other.
            setMaxThreadCount(std::max(4, QThread::idealThreadCount()));
#ifdef __GLIBC__
            // Each of these threads would otherwise keep the buffers of the largest file that it has read.
            constexpr int largeBuffer = 8 << 20;
            mallopt(M_MMAP_THRESHOLD, largeBuffer);
            mallopt(M_TRIM_THRESHOLD, 2 * largeBuffer);
#endif
        }
    };
    static Pool pool;
    return pool;
}

void returnFreeMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace easeline
