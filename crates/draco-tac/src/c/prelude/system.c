/* Errors, and the two memories. */

//# headers
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

//# ARGUMENT
#define ARGUMENT(n) stack[(int)P + (n)]

//# RESULT
#define RESULT stack[(int)P]

//# FIRST
#define FIRST(text) (heap + (int)heap[(int)(text)])

//# END
#define END(text) (FIRST(text) + (int)heap[(int)(text) + 1])

//# stop
void stop(int status, const char *format, ...) {
    va_list values;
    va_start(values, format);
    fflush(stdout);
    vfprintf(stderr, format, values);
    fprintf(stderr, "\n --> %s:%d\n", SOURCE, (int)line);
    va_end(values);
    exit(status);
}

//# encode
/* Writes characters as UTF-8. A 0 takes two bytes, so that it ends nothing. */
char *encode(const double *at, const double *end, char *bytes) {
    for (; at < end; at++) {
        int code = (int)*at, more = code >= 0x10000 ? 3 : code >= 0x800 ? 2 : code >= 0x80 || !code;
        *bytes++ = (char)(more ? 0xFF80 >> more | code >> 6 * more : code);
        while (more--) *bytes++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    *bytes = 0;
    return bytes;
}

//# mention
const char *mention(double text) {
    static char buffers[3][168];
    static int used;
    const double *end = END(text) - FIRST(text) > 40 ? FIRST(text) + 40 : END(text);
    strcpy(encode(FIRST(text), end, buffers[used]), end < END(text) ? "..." : "");
    return buffers[used++];
}

//# heap_cells
const double heap_cells = sizeof heap / sizeof *heap;

//# resized
void *resized(void *block, size_t size) {
    if (!(block = realloc(block, size))) stack[0] = heap_cells, fail_memory();
    return block;
}

//# push
void push(double value) {
    if (H >= heap_cells) stack[0] = heap_cells, fail_memory();
    heap[(int)H++] = value;
}

//# text_since
/* Makes a text of the characters that were pushed from `first` on. */
double text_since(double first) {
    double length = H - first;
    push(0), push(first), push(length);
    return H - 2;
}

//# check_depth
#if defined(__unix__) || defined(__APPLE__)
#include <sys/resource.h>
#endif
/* How much of C's own stack the calls may take. Linux lets that stack grow. */
size_t measure_room(void) {
#if defined(__unix__) || defined(__APPLE__)
    static struct rlimit limit;
    const rlim_t wanted = 96 << 20;
#ifdef __linux__
    if (!getrlimit(RLIMIT_STACK, &limit) && limit.rlim_cur < wanted) {
        limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
        setrlimit(RLIMIT_STACK, &limit);
    }
#endif
    if (!getrlimit(RLIMIT_STACK, &limit)) return (limit.rlim_cur < wanted ? limit.rlim_cur : wanted) / 3 * 2;
#endif
    return 600000;
}
void check_depth(void) {
    static size_t lowest;
    char here;
    if (!lowest) lowest = (size_t)&here - measure_room();
    if (P > MAX_STACK_CELLS || (size_t)&here < lowest) fail_depth();
}
#if defined(__clang__) || __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

//# push_recased
void push_recased(void) {
    int code = (int)ARGUMENT(1);
    for (size_t i = 0; i < sizeof case_runs / sizeof *case_runs; i++) {
        if (case_runs[i].upwards != ARGUMENT(2) || code < case_runs[i].first || code > case_runs[i].last) continue;
        if ((code - case_runs[i].first) % case_runs[i].step) continue;
        push(code + case_runs[i].distance);
        if (case_runs[i].second) push(case_runs[i].second);
        if (case_runs[i].third) push(case_runs[i].third);
        return;
    }
    push(code);
}
