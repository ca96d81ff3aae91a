entero i;
para (i = 0; i < 3; i = i + 1) {
    escribir(i);
}
