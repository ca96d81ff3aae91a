/* Mathematics, and numbers as text. */

//# math_fmod
void math_fmod(void) { RESULT = fmod(ARGUMENT(1), ARGUMENT(2)); }

//# raised
double raised(double base, double exponent) {
    return exponent == 2 ? base * base : (double)powl(base + 0.0, exponent);
}

//# math_pow
void math_pow(void) { RESULT = raised(ARGUMENT(1), ARGUMENT(2)); }

//# shortest
/* The fewest digits that give the number back, with a point and no exponent. */
const char *shortest(double number) {
    static char text[400], exact[64], trial[64];
    long long digits = 0;
    int power = 0, count = 1;
    char *at = text;
    if (number < 0) *at++ = '-', number = -number;
    sprintf(exact, "%.40e", number);
    exact[1] = exact[0];
    for (; number; count++) {
        int fits[2];
        digits = digits * 10 + exact[count] - '0';
        power = atoi(exact + 43) + 1 - count;
        if (count < 15 && number > 1e-300) continue;
        for (int up = 0; up < 2; up++) {
            sprintf(trial, "%llde%d", digits + up, power);
            fits[up] = strtod(trial, NULL) == number;
        }
        digits += fits[1] && (!fits[0] || exact[count + 1] >= '5');
        if (fits[0] || fits[1]) break;
    }
    while (digits && digits % 10 == 0) digits /= 10, power++;
    count = sprintf(trial, "%lld", digits);
    for (int place = count + power > 1 ? count + power - 1 : 0; place >= power || place >= -1; place--) {
        *at++ = place >= power && place < count + power ? trial[count + power - 1 - place] : '0';
        if (!place) *at++ = '.';
    }
    *at = 0;
    return text;
}

//# fill_buffer
void fill_buffer(const char *digits) {
    int buffer = (int)ARGUMENT(2), length = 0;
    while ((heap[buffer + 2 + length] = digits[length])) length++;
    heap[buffer] = buffer + 2, heap[buffer + 1] = length;
}

//# format_whole
void format_whole(void) {
    char digits[24];
    sprintf(digits, "%lld", (long long)ARGUMENT(1));
    fill_buffer(digits);
}

//# format_decimal
void format_decimal(void) { fill_buffer(shortest(ARGUMENT(1) + 0.0)); }

//# is_blank
int is_blank(double code) {
    return (code >= 9 && code <= 13) || code == ' ' || code == 0x85 || code == 0xA0 || code == 0x1680
        || (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029 || code == 0x202F
        || code == 0x205F || code == 0x3000;
}

//# drop_blanks
void drop_blanks(const double **at, const double **end) {
    while (*at < *end && is_blank(**at)) ++*at;
    while (*at < *end && is_blank((*end)[-1])) --*end;
}

//# spelling
/* Characters as a string, without the spaces around them. It is good until the next call. */
char *spelling(const double *at, const double *end) {
    static char *bytes;
    drop_blanks(&at, &end);
    encode(at, end, bytes = resized(bytes, 4 * (size_t)(end - at) + 1));
    return bytes;
}

//# trimmed
char *trimmed(double text) {
    if (!text) fail_null();
    return spelling(FIRST(text), END(text));
}

//# number_in
/* The number that a string spells with no characters but `allowed`; or else infinity. */
double number_in(const char *text, const char *allowed) {
    char *end;
    double number = strtod(text, &end);
    return *text && !*end && !text[strspn(text, allowed)] ? number : HUGE_VAL;
}

//# whole_in
double whole_in(double text) { return number_in(trimmed(text), "+-0123456789"); }

//# decimal_in
double decimal_in(double text) { return number_in(trimmed(text), "+-0123456789.eE"); }

//# parse_whole
void parse_whole(void) {
    if (fabs(RESULT = whole_in(ARGUMENT(1))) > 1.7e38) stack[0] = ARGUMENT(1), fail_whole_text();
}

//# parse_decimal
void parse_decimal(void) {
    if (isinf(RESULT = decimal_in(ARGUMENT(1)))) stack[0] = ARGUMENT(1), fail_decimal_text();
}

//# is_decimal
void is_decimal(void) { RESULT = ARGUMENT(1) && fabs(decimal_in(ARGUMENT(1))) <= LARGEST_DECIMAL; }

//# parse_character
void parse_character(void) {
    const double *at = FIRST(ARGUMENT(1)), *end = END(ARGUMENT(1));
    if (!ARGUMENT(1)) fail_null();
    if (end - at > 1) drop_blanks(&at, &end);
    if (end - at != 1) stack[0] = ARGUMENT(1), fail_character_text();
    RESULT = *at;
}

//# parse_truth
#include <ctype.h>
/* The words for true and for false follow the text. */
void parse_truth(void) {
    for (int truth = 0; truth < 2; truth++) {
        const double *word = FIRST(ARGUMENT(3 - truth)), *end = END(ARGUMENT(3 - truth));
        const char *at = trimmed(ARGUMENT(1));
        while (word < end && tolower((unsigned char)*at) == tolower((unsigned char)*word)) at++, word++;
        RESULT = truth;
        if (word == end && !*at) return;
    }
    memmove(stack, &ARGUMENT(1), 3 * sizeof *stack);
    fail_truth_text();
}
