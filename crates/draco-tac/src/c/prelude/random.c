/* Random numbers: the sequence that `draco run` has for the same seed. */

//# SEED
#ifndef SEED
#include <time.h>
/* Two runs in one second differ by where the system puts their memory. */
unsigned long long fresh_seed(void) {
    char here;
    return (unsigned long long)time(NULL) << 32 ^ (unsigned long long)clock() ^ (size_t)&here;
}
#define SEED fresh_seed()
#endif

//# random_bits
/* SplitMix64. */
unsigned long long random_bits(void) {
    static unsigned long long state;
    static int is_seeded;
    unsigned long long bits;
    if (!is_seeded) state = SEED, is_seeded = 1;
    bits = state += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL;
    return bits ^ bits >> 31;
}

//# random_fraction
void random_fraction(void) { RESULT = ldexp((double)(random_bits() >> 11), -53); }

//# random_between
void random_between(void) {
    double least = ARGUMENT(1), most = ARGUMENT(2);
    if (least > most) stack[0] = least, stack[1] = most, fail_empty_range();
    RESULT = least + (double)(random_bits() % (unsigned long long)(most - least + 1));
}
