/* How the program's heap gets its memory from the system. */
#pragma once

/* A large grammar costs more in page faults than in computing, so this asks that the start of the
 * heap be kept in huge pages. Call it first. It is only a hint, and only for glibc on Linux. */
void prefer_huge_pages(void);
