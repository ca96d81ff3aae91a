#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
static int semilla = 5;
static int azar(void) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % 3; }
static int vecinas(int n, bool mundo[][n + 2], int f, int c) {
    int cuenta = 0;
    for (int i = f - 1; i <= f + 1; i++) for (int j = c - 1; j <= c + 1; j++) if (mundo[i][j]) cuenta++;
    return mundo[f][c] ? cuenta - 1 : cuenta;
}
static int avanzar(int n, bool antes[][n + 2], bool despues[][n + 2]) {
    int vivas = 0;
    for (int f = 1; f <= n; f++) for (int c = 1; c <= n; c++) {
        int v = vecinas(n, antes, f, c);
        despues[f][c] = v == 3 || (v == 2 && antes[f][c]);
        if (despues[f][c]) vivas++;
    }
    return vivas;
}
int main(void) {
    volatile int size = 200; int n = size, total = 0;
    bool (*a)[n + 2] = calloc(n + 2, sizeof *a), (*b)[n + 2] = calloc(n + 2, sizeof *b);
    for (int f = 1; f <= n; f++) for (int c = 1; c <= n; c++) a[f][c] = azar() == 0;
    for (int paso = 0; paso < 400; paso++) { total += avanzar(n, a, b); total += avanzar(n, b, a); }
    printf("%d\n", total);
}
