var contador :=: 0;
contdor++;
Print(contdor + nadie);
Smash;
Pritn(1);
contador :=: raiz(2) + Print(1);
Print("a", contador);
Quadrate(1, 2, "#000", 3);
RunMultDasm();
Point(1, 2, "rojo", 3);
Point(1, 2, "#FFFF", 3);
if (contador == null) { }
