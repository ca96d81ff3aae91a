#include <stdio.h>
enum { N = 1000 };
static int a[N], b[N], tabla[N + 1][N + 1], semilla = 1;
static int azar(void) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % 4; }
static int menor(int x, int y) { return x < y ? x : y; }
static int distancia(void) {
    for (int i = 0; i <= N; i++) { tabla[i][0] = i; tabla[0][i] = i; }
    for (int i = 1; i <= N; i++) for (int j = 1; j <= N; j++) {
        int cambio = tabla[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        tabla[i][j] = menor(cambio, menor(tabla[i - 1][j], tabla[i][j - 1]) + 1);
    }
    return tabla[N][N];
}
int main(void) {
    int total = 0;
    for (int vez = 0; vez < 80; vez++) {
        for (int i = 0; i < N; i++) { a[i] = azar(); b[i] = azar(); }
        total += distancia();
    }
    printf("%d\n", total);
}
