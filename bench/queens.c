#include <stdio.h>
static int libre(const int *reinas, int fila, int columna) {
    for (int f = 0; f < fila; f++) {
        int c = reinas[f];
        if (c == columna || c - f == columna - fila || c + f == columna + fila) return 0;
    }
    return 1;
}
static int colocar(int *reinas, int n, int fila) {
    if (fila == n) return 1;
    int formas = 0;
    for (int columna = 0; columna < n; columna++)
        if (libre(reinas, fila, columna)) { reinas[fila] = columna; formas += colocar(reinas, n, fila + 1); }
    return formas;
}
int main(void) { volatile int n = 12; int reinas[12]; printf("%d\n", colocar(reinas, n, 0)); }
