$$ una línea
$* dos
   líneas *$
Var NOMBRE :=: "Ana", b, c := 20;
nombre := nombre + 1;
b :: 2;
c = c + b;
PRINT(Nombre); print(c); Print(TRUE); print('a');
