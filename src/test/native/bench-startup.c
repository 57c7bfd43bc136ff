/* Times a whole `flowshop solve FILE` against `cat FILE`, in turn, so that both see the same machine. */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ROUNDS = 1001 };

typedef struct {
    char **command;
    double millis[ROUNDS];
    long peak_kib;
} Subject;

static double now_millis(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void run(Subject *subject, int round, const posix_spawn_file_actions_t *silence) {
    pid_t child;
    int status;
    struct rusage usage;
    double start = now_millis();
    if (posix_spawnp(&child, subject->command[0], silence, NULL, subject->command, environ) != 0 ||
        wait4(child, &status, 0, &usage) != child || status != 0) {
        errx(EXIT_FAILURE, "%s failed", subject->command[0]);
    }
    subject->millis[round] = now_millis() - start;
    if (usage.ru_maxrss > subject->peak_kib) subject->peak_kib = usage.ru_maxrss;
}

static int ascending(const void *left, const void *right) {
    double a = *(const double *) left, b = *(const double *) right;
    return (a > b) - (a < b);
}

/* Returns the median time. */
static double report(const char *name, Subject *subject) {
    qsort(subject->millis, ROUNDS, sizeof(double), ascending);
    double median = subject->millis[ROUNDS / 2];
    printf("%-15s median %.3f ms, peak %.1f MiB\n", name, median, subject->peak_kib / 1024.0);
    return median;
}

int main(int count, char **arguments) {
    if (count != 3) errx(2, "usage: bench-startup FLOWSHOP INSTANCE");
    Subject cat = {.command = (char *[]) {"cat", arguments[2], NULL}};
    Subject solve = {.command = (char *[]) {arguments[1], "solve", arguments[2], NULL}};

    posix_spawn_file_actions_t silence;
    posix_spawn_file_actions_init(&silence);
    posix_spawn_file_actions_addopen(&silence, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&silence, STDOUT_FILENO, STDERR_FILENO);
    for (int round = 0; round < ROUNDS; round++) {
        run(&cat, round, &silence);
        run(&solve, round, &silence);
    }

    double base = report("cat", &cat);
    printf("%.2f times cat, over %d runs each\n", report("flowshop solve", &solve) / base, ROUNDS);
}
