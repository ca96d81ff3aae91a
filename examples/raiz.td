// Aproxima una raíz cuadrada con el método de Herón.
real x, raiz;
escribir("Número:");
x = leer();
si (x > 0) {
    raiz = x;
    repetir (6) veces {
        raiz = (raiz + x / raiz) / 2;
    }
    escribir("Su raíz es casi " + raiz);
} sino {
    escribir("Debe ser positivo.");
}
