#include <stdio.h>
#include <stdlib.h>
typedef struct { int datos[200000], n; } Lista;
static int semilla = 7;
static int azar(void) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla; }
static int partir(Lista *l, int desde, int hasta) {
    int pivote = l->datos[hasta], i = desde;
    for (int j = desde; j < hasta; j++)
        if (l->datos[j] < pivote) { int t = l->datos[i]; l->datos[i] = l->datos[j]; l->datos[j] = t; i++; }
    l->datos[hasta] = l->datos[i]; l->datos[i] = pivote;
    return i;
}
static void ordenar(Lista *l, int desde, int hasta) {
    if (desde < hasta) { int p = partir(l, desde, hasta); ordenar(l, desde, p - 1); ordenar(l, p + 1, hasta); }
}
int main(void) {
    Lista *l = calloc(1, sizeof *l); int suma = 0;
    l->n = 200000;
    for (int vez = 0; vez < 25; vez++) {
        for (int i = 0; i < l->n; i++) l->datos[i] = azar();
        ordenar(l, 0, l->n - 1);
        for (int i = 0; i < l->n; i++) suma = (suma * 31 + l->datos[i]) % 1000003;
    }
    printf("%d\n", suma);
}
