/* Input that is a constant expression. */

//# calculate
/* Works out input such as `2 + 3`. Each value leaves its printed form on the heap, from `shown` on,
   so two that are joined already lie side by side. */
enum { INVALID, WHOLE, DECIMAL, TRUTH, TEXT };
typedef struct { int kind; long long whole; double number, shown; } Value;
const double *cursor, *input_end;

Value value_of(int kind, long long whole, double number, double shown) {
    Value value = {isfinite(number) ? kind : INVALID, whole, number, H = shown};
    char digits[24];
    sprintf(digits, "%lld", whole);
    if (value.kind == TRUTH) {
        for (const double *at = FIRST(ARGUMENT(3 - whole)); at < END(ARGUMENT(3 - whole)); at++) push(*at);
    } else if (value.kind) {
        for (const char *at = kind == WHOLE ? digits : shortest(number + 0.0); *at; at++) push(*at);
    }
    return value;
}

int takes(const char *sign) {
    const double *at;
    while (cursor < input_end && is_blank(*cursor)) cursor++;
    for (at = cursor; *sign; sign++, at++) if (at == input_end || *at != *sign) return 0;
    cursor = at;
    return 1;
}

Value apply(const char *sign, Value a, Value b) {
    Value none = {INVALID, 0, 0, 0};
    long long whole = 1;
    double x = a.number, y = b.number;
    int are_numbers = a.kind <= DECIMAL && b.kind <= DECIMAL, order = (x > y) - (x < y);
    if (!a.kind || !b.kind) return none;
    if (*sign == '+' && (a.kind == TEXT || b.kind == TEXT)) return a.kind = TEXT, a;
    if (strchr("&|", *sign)) {
        whole = *sign == '&' ? a.whole && b.whole : a.whole || b.whole;
        return a.kind == TRUTH && b.kind == TRUTH ? value_of(TRUTH, whole, (double)whole, a.shown) : none;
    }
    if (strchr("=!<>", *sign)) {
        if (!are_numbers && a.kind != b.kind) return none;
        if (a.kind == TEXT) {
            int left = (int)a.shown, right = (int)b.shown;
            while (left < b.shown && right < H && heap[left] == heap[right]) left++, right++;
            x = left < b.shown ? heap[left] : -1, y = right < H ? heap[right] : -1;
            order = (x > y) - (x < y);
        }
        whole = *sign == '!' ? order != 0 : order ? *sign == (order < 0 ? '<' : '>') : sign[1] == '=';
        return value_of(TRUTH, whole, (double)whole, a.shown);
    }
    if (!are_numbers) return none;
    x = *sign == '+' ? x + y : *sign == '-' ? x - y : *sign == '*' ? x * y : *sign == '/' ? x / y
        : *sign == '%' ? fmod(x, y) : raised(x, y);
    if (a.kind == DECIMAL || b.kind == DECIMAL) return value_of(DECIMAL, 0, x, a.shown);
    if (!(fabs(x) < 9.22337203685e18) || (*sign == '^' && (y < 0 || y > 4294967295.0))) return none;
    switch (*sign) {
    case '+': whole = a.whole + b.whole; break;
    case '-': whole = a.whole - b.whole; break;
    case '*': whole = a.whole * b.whole; break;
    case '/': whole = a.whole / b.whole; break;
    case '%': whole = a.whole % b.whole; break;
    default: for (int turns = (int)(y < 64 ? y : 64 + fmod(y, 2)); turns > 0; turns--) whole *= a.whole;
    }
    return value_of(WHOLE, whole, (double)whole, a.shown);
}

Value expression(int above, int nesting);

Value operand(int nesting) {
    Value value = {INVALID, 0, 0, H};
    const double *start;
    const char *word;
    if (nesting > 64) return value;
    if (takes("(")) {
        Value inner = expression(0, nesting + 1);
        return takes(")") ? inner : value;
    }
    if (takes("-")) return value.kind = WHOLE, apply("-", value, expression(5, nesting + 1));
    if (takes("!")) return value.kind = TRUTH, apply("==", value, operand(nesting + 1));
    if (takes("\042")) {
        while (cursor < input_end && *cursor != 042) push(*cursor++);
        return value.kind = takes("\042") ? TEXT : INVALID, value;
    }
    for (start = cursor; cursor < input_end && !is_blank(*cursor); cursor++) {
        if (*cursor < 128 && strchr("|&=!<>+-*/%^()\042", (int)*cursor)) break;
    }
    for (int truth = 0; truth < 2; truth++) {
        const double *first = FIRST(ARGUMENT(3 - truth)), *end = END(ARGUMENT(3 - truth));
        if (end - first == cursor - start && !memcmp(first, start, (size_t)(end - first) * sizeof *first)) {
            return value_of(TRUTH, truth, truth, H);
        }
    }
    word = spelling(start, cursor);
    if (number_in(word, "0123456789") < 9223372036854775808.0) return value_of(WHOLE, atoll(word), atof(word), H);
    return value_of(DECIMAL, 0, number_in(word, "0123456789.eE"), H);
}

Value expression(int above, int nesting) {
    static const char *signs[] = {"||", "&&", "==", "!=", "<=", ">=", "<", ">", "+", "-", "*", "/", "%", "^"};
    static const int priorities[] = {1, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5, 5, 6};
    Value left = operand(nesting);
    for (int i = 0; i < 14 && left.kind; i++) {
        if (priorities[i] <= above || !takes(signs[i])) continue;
        left = apply(signs[i], left, expression(priorities[i] < 5 ? priorities[i] : 5, nesting + 1));
        i = -1;
    }
    return left;
}

/* Takes the input, the words for true and for false, and whether a text is wanted. */
void calculate(void) {
    double first = H;
    Value value = (cursor = FIRST(ARGUMENT(1)), input_end = END(ARGUMENT(1)), expression(0, 0));
    int is_wanted = value.kind && takes("") && cursor == input_end && (value.kind == TEXT) == ARGUMENT(4);
    RESULT = is_wanted ? text_since(first) : ARGUMENT(1);
}
