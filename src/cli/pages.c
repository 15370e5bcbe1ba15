#include "cli/pages.h"

#include <stdlib.h>
#include <sys/mman.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(LLSCOPE_SANITIZE)

#include <malloc.h>
#include <stdint.h>

enum {
    HUGE_PAGE = 2 * 1024 * 1024,
    RESERVE = 32 * HUGE_PAGE,
    LARGEST_IN_HEAP = 13 * HUGE_PAGE,
    USUAL_MMAP_MAX = 65536
};

/* A block is allocated, advised and freed. The settings keep it in the heap, where later
 * allocations reuse it; none of it takes real memory until then. */
void prefer_huge_pages(void) {
    mallopt(M_MMAP_THRESHOLD, LARGEST_IN_HEAP);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVE);
    mallopt(M_MMAP_MAX, 0);
    char *block = malloc(RESERVE);
    mallopt(M_MMAP_MAX, USUAL_MMAP_MAX);
    if (block == NULL) {
        return;
    }
    const size_t lead = HUGE_PAGE - (uintptr_t)block % HUGE_PAGE;
    madvise(block + lead, RESERVE - HUGE_PAGE, MADV_HUGEPAGE);
    /* What lies before the first huge page is set aside, by shrinking the block to it. */
    static void *volatile set_aside;
    set_aside = realloc(block, lead);
    (void)set_aside;
}

#else

void prefer_huge_pages(void) {
}

#endif
