/* The C side of flowshop.platform.ImageHost, and what must happen before any Java code runs. Both routes link it. */
#define _GNU_SOURCE
#include <errno.h>
#include <malloc.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "platform.h"

/* `timeout` signals its child and then the child's group, so a repeat this soon is not a second signal. */
static const int64_t REPEAT_NANOS = 50 * 1000 * 1000;

enum { SIGNAL_EXIT_BASE = 128 };

#define MIB (UINT64_C(1) << 20)

/* What the runtime reserves for its heap unless it is told otherwise. */
static const uint64_t USUAL_HEAP_ADDRESS_SPACE = 32768 * MIB;

/* The address space that the binary's own code and data take, rounded up. */
static const uint64_t BINARY_BYTES = 32 * MIB;

/* It leaves the heap 64 MiB, which is twice the smallest --memory-limit. */
static const uint64_t LEAST_ADDRESS_SPACE = 128 * MIB;

static char **arguments;
static uint64_t heap_address_space;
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

#ifdef __x86_64__
static bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* Asks the processor itself, since __builtin_cpu_supports knows the levels only from gcc 12 on. */
static int read_cpu_level(void) {
    /* The bits of XCR0 that say which registers the kernel saves. */
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xE6 };
    unsigned basic, extended, leaf7 = 0, state = 0, highest_leaf, a, b, c, d;
    __cpuid(0, highest_leaf, b, c, d);
    __cpuid(1, a, b, basic, d);
    __cpuid(0x80000001, a, b, extended, d);
    if (highest_leaf >= 7) __cpuid_count(7, 0, a, leaf7, c, d);
    if (basic & bit_OSXSAVE) __asm__ volatile("xgetbv" : "=a"(state), "=d"(d) : "c"(0));

    bool v2 = has_all(basic, bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT | bit_CMPXCHG16B) &&
              has_all(extended, bit_LAHF_LM);
    bool v3 = v2 && has_all(basic, bit_AVX | bit_F16C | bit_FMA | bit_MOVBE) && has_all(extended, bit_LZCNT) &&
              has_all(leaf7, bit_AVX2 | bit_BMI | bit_BMI2) && has_all(state, YMM_STATE);
    bool v4 = v3 && has_all(leaf7, bit_AVX512F | bit_AVX512BW | bit_AVX512CD | bit_AVX512DQ | bit_AVX512VL) &&
              has_all(state, ZMM_STATE);
    return 1 + v2 + v3 + v4;
}

/* It is read once, because each cpuid traps in a virtual machine. */
int flowshop_cpu_level(void) {
    static int level;
    if (level == 0) level = read_cpu_level();
    return level;
}

/* This file is compiled for the oldest x86-64, so it runs where the rest of the binary would not. */
static void refuse_old_cpu(void) {
    int level = flowshop_cpu_level(), needed = FLOWSHOP_ARCH[sizeof "x86-64-v" - 1] - '0';
    if (level >= needed) return;
    fputs("flowshop: this CPU is too old for the " FLOWSHOP_ARCH " build. ", stderr);
    if (level > 1) {
        fprintf(stderr, "Use the x86-64-v%d build (make ARCH=x86-64-v%d).\n", level, level);
    } else {
        fputs("No build runs on a CPU older than x86-64-v2.\n", stderr);
    }
    _exit(EXIT_FAILURE);
}
#else
static void refuse_old_cpu(void) {}
#endif

static uint64_t soft_limit(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : RLIM_INFINITY;
}

/* Under `ulimit -v` or `-d`, leaves a quarter of the limit for thread stacks and malloc, and the rest for the heap. */
static void fit_address_space(void) {
    uint64_t mapped = soft_limit(RLIMIT_AS), data = soft_limit(RLIMIT_DATA), limit = mapped < data ? mapped : data;
    if (limit == RLIM_INFINITY) return;
    if (limit < LEAST_ADDRESS_SPACE) {
        fprintf(stderr, "flowshop: ulimit -%c is %d KiB, which is too little to start; raise it to %d or more\n",
                mapped < data ? 'v' : 'd', (int) (limit / 1024), (int) (LEAST_ADDRESS_SPACE / 1024));
        _exit(EXIT_FAILURE);
    }
    uint64_t heap = (limit / 4 * 3 - BINARY_BYTES) / MIB * MIB;
    heap_address_space = heap < USUAL_HEAP_ADDRESS_SPACE ? heap : 0;
    mallopt(M_ARENA_MAX, 1); /* Each further arena would reserve 64 MiB. */
}

/* The C library passes a constructor the arguments of main. */
__attribute__((constructor)) static void before_main(int count, char **values) {
    start_nanos = now_nanos();
    arguments = values;
    refuse_old_cpu();
    fit_address_space();
    /* A closed pipe or a limit on file size then fails the write, and the program can clean up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* The Python package sets this, so that an interpreter that is killed leaves no search running. */
    if (getenv("FLOWSHOP_END_WITH_PARENT")) prctl(PR_SET_PDEATHSIG, SIGKILL);
}

int64_t flowshop_start_nanos(void) { return start_nanos; }

/* The image has no database of time zones. The C library reads TZ and /etc/localtime, also when it is linked statically. */
int flowshop_local_offset(int64_t epoch_second) {
    time_t moment = (time_t) epoch_second;
    struct tm local;
    tzset();
    return localtime_r(&moment, &local) ? (int) local.tm_gmtoff : 0;
}

const char *flowshop_argument(int index) { return arguments[index]; }

/* Returns 0 to leave the size to the runtime. */
uint64_t flowshop_heap_address_space(void) { return heap_address_space; }

static void on_stop_signal(int number) {
    int saved_errno = errno;
    int64_t now = now_nanos(), first = 0;
    if (atomic_compare_exchange_strong(&first_signal_nanos, &first, now)) {
        first_signal = number;
        sem_post(&signal_arrived);
    } else if (now - first > REPEAT_NANOS) {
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
