// Escribe un número en binario, por divisiones sucesivas.
entero n;
texto cifras;
escribir("Número:");
n = leer();
si (n == 0) {
    cifras = "0";
}
mientras que (n > 0) {
    cifras = "" + n % 2 + cifras;
    n = n / 2;
}
escribir("En binario: " + cifras);
