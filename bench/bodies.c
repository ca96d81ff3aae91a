#include <math.h>
#include <stdio.h>
#include <stdlib.h>
typedef struct { double x, y, vx, vy, masa; } Cuerpo;
static void avanzar(Cuerpo **cuerpos, int n, double dt) {
    for (int i = 0; i < n; i++) {
        Cuerpo *p = cuerpos[i];
        for (int j = i + 1; j < n; j++) {
            Cuerpo *q = cuerpos[j];
            double dx = p->x - q->x, dy = p->y - q->y, d2 = dx * dx + dy * dy + 0.5, f = dt / (d2 * sqrt(d2));
            p->vx -= dx * q->masa * f; p->vy -= dy * q->masa * f;
            q->vx += dx * p->masa * f; q->vy += dy * p->masa * f;
        }
    }
    for (int i = 0; i < n; i++) { Cuerpo *p = cuerpos[i]; p->x += dt * p->vx; p->y += dt * p->vy; }
}
int main(void) {
    volatile int n = 12; Cuerpo *cuerpos[12];
    for (int i = 0; i < 12; i++) {
        cuerpos[i] = malloc(sizeof(Cuerpo));
        *cuerpos[i] = (Cuerpo){ i * 7 % 12 + 0.5, i * i % 11 + 0.25, 0, 0, i % 3 + 1.5 };
    }
    for (int paso = 0; paso < 800000; paso++) avanzar(cuerpos, n, 0.001);
    printf("%d\n", (int)(fabs(cuerpos[0]->x) * 1000));
}
