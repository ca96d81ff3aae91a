/* Searching and trimming texts, and making them of numbers. */

//# text_find
/* In UTF-8, where C's library can search in linear time. */
void text_find(void) {
    char *bytes[2];
    const char *found;
    for (int side = 0; side < 2; side++) {
        double text = ARGUMENT(1 + side);
        if (!text) fail_null();
        bytes[side] = resized(NULL, 4 * (size_t)(END(text) - FIRST(text)) + 1);
        encode(FIRST(text), END(text), bytes[side]);
    }
    found = strstr(bytes[0], bytes[1]);
    RESULT = found ? 0 : -1;
    for (const char *at = bytes[0]; found && at < found; at++) RESULT += (*at & 0xC0) != 0x80;
    free(bytes[0]), free(bytes[1]);
}

//# text_trim
/* The result shares the characters. */
void text_trim(void) {
    const double *at = FIRST(ARGUMENT(1)), *end = END(ARGUMENT(1));
    if (!ARGUMENT(1)) fail_null();
    drop_blanks(&at, &end);
    push((double)(at - heap)), push((double)(end - at));
    RESULT = H - 2;
}

//# text_of
double text_of(const char *ascii) {
    double first = H;
    while (*ascii) push(*ascii++);
    return text_since(first);
}

//# decimal_text
/* Rounds the digits that the number prints with. Halves go away from zero. */
void decimal_text(void) {
    static char text[400 + MAX_PLACES];
    double number = ARGUMENT(1), places = ARGUMENT(2);
    char *first = text + 2, *end, *point;
    if (places < 0 || places > MAX_PLACES) stack[0] = places, stack[1] = MAX_PLACES, fail_places();
    memset(text, '0', sizeof text);
    first[sprintf(first, "%s", shortest(fabs(number)))] = '0';
    point = memchr(text, '.', sizeof text);
    end = point + 1 + (int)places;
    if (*end >= '5') {
        char *at = end - 1;
        for (; *at == '9' || at == point; at--) *at = at == point ? '.' : '0';
        ++*at;
        if (at < first) first = at;
    }
    *(places ? end : point) = 0;
    if (number < 0 && first[strspn(first, "0.")]) *--first = '-';
    RESULT = text_of(first);
}

//# colour_text
void colour_text(void) {
    char text[16];
    unsigned rgb = 0;
    for (int channel = 1; channel <= 3; channel++) {
        if (ARGUMENT(channel) < 0 || ARGUMENT(channel) > 255) stack[0] = ARGUMENT(channel), fail_channel();
        rgb = rgb << 8 | (unsigned)ARGUMENT(channel);
    }
    sprintf(text, "#%06X", rgb);
    RESULT = text_of(text);
}
