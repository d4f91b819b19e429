// Loaded into pputil, it sends it SIGNAL at its STAGE-th wait for the disk. Every stage of a run has one.
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

static atomic_int count;

int fsync(int file) {
    (void)file;
    if (++count == atoi(getenv("STAGE"))) {
        (void)!write(2, "SENT\n", 5);
        raise(atoi(getenv("SIGNAL")));
    }
    return 0;
}

int fdatasync(int file) { return fsync(file); }
