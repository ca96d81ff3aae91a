entero n;
leer(n);
leer();
escribir("n = ", n);
