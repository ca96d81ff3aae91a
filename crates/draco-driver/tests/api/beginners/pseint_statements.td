Definir n Como Entero;
Leer n;
Si n mod 2 = 0 Entonces
    Escribir "par: ", n;
FinSi
