#include <stdio.h>
#include <stdlib.h>
#include <string.h>
enum { CUBETAS = 16381 };
typedef struct Palabra { char *texto; int veces; struct Palabra *sig; } Palabra;
static Palabra *tabla[CUBETAS];
static int semilla = 11, distintas;
static int azar(int tope) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope; }
static int contar(const char *texto, int clave) {
    Palabra *p = tabla[clave];
    while (p && strcmp(p->texto, texto)) p = p->sig;
    if (!p) {
        p = malloc(sizeof *p);
        *p = (Palabra){ strdup(texto), 0, tabla[clave] };
        tabla[clave] = p; distintas++;
    }
    return ++p->veces;
}
int main(void) {
    int suma = 0;
    for (int i = 0; i < 3000000; i++) {
        char texto[16]; int largo = 0, clave = 0;
        for (int letras = 2 + azar(4); letras > 0; letras--) {
            int letra = 97 + azar(7);
            texto[largo++] = letra; clave = (clave * 31 + letra) % CUBETAS;
        }
        texto[largo] = 0;
        suma = (suma + contar(texto, clave)) % 1000003;
    }
    printf("%d %d\n", distintas, suma);
}
