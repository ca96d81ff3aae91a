entero n;
n <- 5;
si (n > 1 y n < 9) {
    escribir(n);
}
