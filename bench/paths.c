#include <stdio.h>
#include <stdlib.h>
enum { N = 20000 };
typedef struct Arista { int destino, peso; struct Arista *sig; } Arista;
typedef struct { int nodo, costo; } Entrada;
typedef struct { Entrada *datos[120001]; int n; } Cola;
static struct { Arista *primera; int costo; } grafo[N];
static int semilla = 3;
static int azar(int tope) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope; }
static void meter(Cola *c, int nodo, int costo) {
    int i = ++c->n;
    while (i > 1 && c->datos[i / 2]->costo > costo) { c->datos[i] = c->datos[i / 2]; i /= 2; }
    c->datos[i] = malloc(sizeof(Entrada));
    *c->datos[i] = (Entrada){ nodo, costo };
}
static Entrada *sacar(Cola *c) {
    Entrada *primera = c->datos[1], *ultima = c->datos[c->n--];
    int i = 1;
    while (2 * i <= c->n) {
        int hijo = 2 * i;
        if (hijo < c->n && c->datos[hijo + 1]->costo < c->datos[hijo]->costo) hijo++;
        if (c->datos[hijo]->costo >= ultima->costo) break;
        c->datos[i] = c->datos[hijo]; i = hijo;
    }
    c->datos[i] = ultima;
    return primera;
}
static int buscar(Cola *c, int origen) {
    for (int i = 0; i < N; i++) grafo[i].costo = 1000000000;
    grafo[origen].costo = 0; meter(c, origen, 0);
    int suma = 0;
    while (c->n > 0) {
        Entrada *sacada = sacar(c), e = *sacada;
        free(sacada);
        if (e.costo > grafo[e.nodo].costo) continue;
        suma += e.costo;
        for (Arista *a = grafo[e.nodo].primera; a; a = a->sig) {
            int costo = e.costo + a->peso;
            if (costo < grafo[a->destino].costo) { grafo[a->destino].costo = costo; meter(c, a->destino, costo); }
        }
    }
    return suma;
}
int main(void) {
    for (int i = 0; i < N * 6; i++) {
        Arista *a = malloc(sizeof *a);
        a->destino = azar(N); a->peso = 1 + azar(100);
        a->sig = grafo[i % N].primera; grafo[i % N].primera = a;
    }
    Cola *c = calloc(1, sizeof *c); int total = 0;
    for (int origen = 0; origen < 60; origen++) total = (total + buscar(c, origen)) % 1000003;
    printf("%d\n", total);
}
