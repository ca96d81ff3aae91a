$$ Sections 5.3.9 to 5.3.11.
Var a := 1, b := 3;
if (a < b) { Print("if"); }
if (b < a) { Print("no"); } if not { Print("if not"); }
if (b < a) { Print("no"); } elif (b < a) { Print("no"); } elif (a < b) { Print("elif"); } if not { Print("no"); }
while (a < b)
{
    a = a + 1;
}
Print(a);
for (var a := 0; a < 10; a++) {
  $$instrucciones
}
while (true) { Smash; }
Var variable := a;
Print ( "el texto que quiero mostrar");
Print ('a');
Print (5);
Print (Variable);
Print (true);
