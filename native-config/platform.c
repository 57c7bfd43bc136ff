/* The C side of flowshop.platform.ImageHost, and what must happen before any Java code runs. Both routes link it. */
#define _GNU_SOURCE
#include <errno.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* `timeout` signals its child and then the child's group. A repeat this soon is that echo, not an impatient user. */
static const int64_t ECHO_NANOS = 50 * 1000 * 1000;

enum { SIGNAL_EXIT_BASE = 128 };

static int64_t start_nanos;
static _Atomic int64_t first_signal_nanos;
static atomic_int first_signal;
static sem_t signal_arrived;

/* The clock of System.nanoTime. */
static int64_t now_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

/* This file is compiled for the oldest x86-64, so it runs where the rest of the binary would not. */
static void refuse_old_cpu(void) {
#ifdef __x86_64__
    __builtin_cpu_init();
    if (__builtin_cpu_supports(FLOWSHOP_ARCH)) return;
    const char *advice = __builtin_cpu_supports("x86-64-v3")   ? "Use the x86-64-v3 build (make ARCH=x86-64-v3)."
                         : __builtin_cpu_supports("x86-64-v2") ? "Use the x86-64-v2 build (make ARCH=x86-64-v2)."
                                                               : "No build runs on a CPU older than x86-64-v2.";
    fprintf(stderr, "flowshop: this CPU is too old for the " FLOWSHOP_ARCH " build. %s\n", advice);
    _exit(1);
#endif
}

__attribute__((constructor)) static void before_main(void) {
    start_nanos = now_nanos();
    refuse_old_cpu();
    /* A closed pipe or a limit on file size then fails the write, and the program can clean up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* The Python package sets this, so that an interpreter that is killed leaves no search running. */
    if (getenv("FLOWSHOP_END_WITH_PARENT")) prctl(PR_SET_PDEATHSIG, SIGKILL);
}

int64_t flowshop_start_nanos(void) { return start_nanos; }

static void on_stop_signal(int number) {
    int saved_errno = errno;
    int64_t now = now_nanos(), first = 0;
    if (atomic_compare_exchange_strong(&first_signal_nanos, &first, now)) {
        first_signal = number;
        sem_post(&signal_arrived);
    } else if (now - first > ECHO_NANOS) {
        _exit(SIGNAL_EXIT_BASE + number);
    }
    errno = saved_errno;
}

void flowshop_catch_stop_signals(void) {
    struct sigaction action = {.sa_handler = on_stop_signal, .sa_flags = SA_RESTART};
    sem_init(&signal_arrived, 0, 0);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

/* Blocks until the first signal and returns its number. */
int flowshop_await_stop_signal(void) {
    TEMP_FAILURE_RETRY(sem_wait(&signal_arrived));
    return first_signal;
}

/* Returns -1 if there is no terminal. */
int flowshop_terminal_columns(int descriptor) {
    struct winsize size;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 ? size.ws_col : -1;
}

bool flowshop_read_link(const char *path, char *target, int capacity) {
    ssize_t length = readlink(path, target, capacity - 1);
    if (length < 0) return false;
    target[length] = '\0';
    return true;
}

/* Only root may give a file away, but anyone may keep a group that they are in. */
void flowshop_copy_permissions(const char *from, const char *to) {
    struct stat status;
    if (stat(from, &status) != 0) return;
    bool group_kept = chown(to, status.st_uid, status.st_gid) == 0 || chown(to, (uid_t) -1, status.st_gid) == 0;
    chmod(to, status.st_mode & (S_IRWXU | S_IRWXO | (group_kept ? S_IRWXG : 0)));
}
