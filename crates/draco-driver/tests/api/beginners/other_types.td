decimal precio = 2.5;
cadena nombre = "Ana";
booleano listo = falso;
entero v[3];
imprimir(nombre + precio);
