/* Standard input, files and arguments. */

//# input_bytes
#define MAX_INPUT_LINE (16 << 20)
unsigned char input_bytes[MAX_INPUT_LINE + 1];

//# decode
/* Makes a text of bytes in UTF-8 or, failing that, in Windows-1252. */
double decode(const unsigned char *bytes, size_t size) {
    static const short windows[] = {
        8364, 129, 8218, 402, 8222, 8230, 8224, 8225, 710, 8240, 352, 8249, 338, 141, 381, 143,
        144, 8216, 8217, 8220, 8221, 8226, 8211, 8212, 732, 8482, 353, 8250, 339, 157, 382, 376};
    static const int least[] = {0, 0x80, 0x800, 0x10000};
    double first = H;
    size_t at = size >= 3 && !memcmp(bytes, "\357\273\277", 3) ? 3 : 0;
    while (at < size) {
        int lead = bytes[at++], more = (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0), left = more;
        int code = more ? lead & 0x7F >> more : lead;
        for (; left && at < size && bytes[at] >> 6 == 2; left--) code = code << 6 | (bytes[at++] & 0x3F);
        if (left || lead >> 6 == 2 || code < least[more] || code > 0x10FFFF || code >> 11 == 27) {
            for (H = first, at = 0; at < size; at++) push(bytes[at] >> 5 == 4 ? windows[bytes[at] - 128] : bytes[at]);
        } else {
            push(code);
        }
    }
    return text_since(first);
}

//# unread
/* The input that is not taken yet: whole lines, of which only the last can be other than blank.
   `item` is its first character that is no white space, or else its end. */
struct { double *codes; size_t room, start, item, end; } unread;
void find_item(void) {
    while (unread.item < unread.end && is_blank(unread.codes[unread.item])) unread.item++;
}
void drop_unread(void) { unread.start = unread.item = unread.end = 0; }

//# look_ahead
/* Adds a line to what is unread, and gives whether there was one. */
int look_ahead(void) {
    static int last;
    double mark = H, text;
    size_t size = 0;
    int byte;
    fflush(stdout);
    if ((byte = getchar()) == '\n' && last == '\r') byte = getchar();
    if (byte == EOF) return 0;
    for (; byte != EOF && byte != '\n' && byte != '\r'; byte = getchar()) {
        if (size == MAX_INPUT_LINE) stack[0] = MAX_INPUT_LINE, fail_long_line();
        input_bytes[size++] = (unsigned char)byte;
    }
    last = byte;
    text = decode(input_bytes, size);
    if (unread.end + size >= unread.room) {
        unread.room = 2 * unread.end + size + 1;
        unread.codes = resized(unread.codes, unread.room * sizeof *unread.codes);
    }
    for (const double *at = FIRST(text); at < END(text); at++) unread.codes[unread.end++] = *at;
    unread.codes[unread.end++] = '\n', H = mark;
    find_item();
    return 1;
}

//# read_line
void read_line(void) {
    double first = H;
    if (!unread.end && !look_ahead()) fail_end_of_input();
    while (unread.codes[unread.start] != '\n') push(unread.codes[unread.start++]);
    if (++unread.start == unread.end) drop_unread();
    RESULT = text_since(first);
}

//# has_input
void has_input(void) {
    while (unread.item == unread.end) {
        if (unread.end > MAX_INPUT_LINE) stack[0] = MAX_INPUT_LINE, fail_long_line();
        if (!look_ahead()) break;
    }
    RESULT = unread.item < unread.end;
}

//# read_item
/* Skips white space and takes a word or one character, as a text; then the rest, if that is blank. */
double read_item(int is_word) {
    double first = H;
    while (unread.item == unread.end) {
        drop_unread();
        if (!look_ahead()) fail_end_of_input();
    }
    do {
        push(unread.codes[unread.item++]);
    } while (is_word && !is_blank(unread.codes[unread.item]));
    unread.start = unread.item;
    find_item();
    if (unread.item == unread.end) drop_unread();
    return text_since(first);
}

//# read_whole
void read_whole(void) {
    double mark = H, word = read_item(1), number = whole_in(word);
    if (number < -2147483648.0 || number > 2147483647) stack[0] = word, fail_whole_input();
    RESULT = number, H = mark;
}

//# read_decimal
void read_decimal(void) {
    double mark = H, word = read_item(1), number = decimal_in(word);
    if (fabs(number) > LARGEST_DECIMAL) stack[0] = word, fail_decimal_input();
    RESULT = number, H = mark;
}

//# read_character
void read_character(void) {
    double mark = H, text = read_item(0);
    RESULT = *FIRST(text), H = mark;
}

//# read_file
/* The path starts at the current folder, and may not climb out of it. */
void read_file(void) {
    const char *path = trimmed(ARGUMENT(1));
    size_t size = 0, kept = 0;
    int depth = strspn(path, "/\\") || strchr(path, ':') ? -1 : 0;
    FILE *stream;
    for (const char *at = path; *at && depth >= 0; at += size, at += strspn(at, "/\\")) {
        size = strcspn(at, "/\\");
        depth += size > 2 || strspn(at, ".") < size ? 1 : 1 - (int)size;
    }
    if ((stream = depth < 0 ? NULL : fopen(path, "rb"))) size = fread(input_bytes, 1, sizeof input_bytes, stream);
    if (!stream || ferror(stream) || size == sizeof input_bytes || memchr(input_bytes, 0, size)) {
        stack[0] = ARGUMENT(1), fail_file();
    }
    fclose(stream);
    for (size_t at = 0; at < size; at++) {
        if (input_bytes[at] != '\r' || at + 1 == size || input_bytes[at + 1] != '\n') input_bytes[kept++] = input_bytes[at];
    }
    RESULT = decode(input_bytes, kept);
}

//# read_argument
int argument_count;
char **arguments;
void read_argument(void) {
    int number = (int)ARGUMENT(1) + 1;
    if (number >= argument_count) stack[0] = number, fail_argument();
    RESULT = decode((unsigned char *)arguments[number], strlen(arguments[number]));
}
