var a :=: 1, b :=: ;
var c :=: 2 @ 3;
Print(a + b + c, );
a == 2;
a + 1 :=: 3;
Print "hola";
if a > 1 { Smash; } elif (a) { } if not { }
if (a = 1) Print('hola');
while (a < 3); { Smash; }
if (a > 1) { }; if not { }
for (var i :=: 0, i < 3, i++) { Print(i); Smash; }
total 5;
var while;
Print("sin cerrar);
Print(nadie);
